"""The manual's pictures can be remade. They are not compared with those stored, since figures keep improving."""

import pytest

from tests.manual.gallery import SHOWN, gallery
from tests.manual.pictures import ROOT, draw, pictures_shown
from tutor.kinds.header import header
from tutor.kinds.registry import KINDS
from tutor.kinds.topics import TOPICS, topic_of
from tutor.loading.bank import locate

PICTURES = pictures_shown(ROOT)


@pytest.mark.parametrize("path", [path for path in PICTURES if not path.endswith(".svg") or "bank/" not in path])
def test_each_picture_is_stored_and_can_be_drawn(path):
    assert (ROOT / "docs" / "pictures" / path).exists()
    assert draw(path, PICTURES[path]).startswith(b"<svg" if path.endswith(".svg") else b"\x89PNG")


def test_the_gallery_has_every_topic_and_every_kind():
    headers = [header(locate(name)) for name, _ in SHOWN.values()]
    assert tuple(map(topic_of, headers)) == TOPICS
    assert {each.kind for each in headers} == set(KINDS)
    assert gallery().count("pictures/bank/") == len(TOPICS)
