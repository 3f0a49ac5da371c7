"""The editor's requests, made without a browser."""

from tutor.editor.app import create_app

CLIENT = create_app().test_client()


def post(request, /, client=CLIENT, **body):
    return client.post(f"/api/{request}", json=body).json


def after(text, action, **values):
    """The text after an action, which must not be refused."""
    reply = post("draft", text=text, action=action, **values)
    assert "refusal" not in reply, reply["refusal"]
    return reply["text"]


def refusal(text, action, **values):
    return post("draft", text=text, action=action, **values)["refusal"]
