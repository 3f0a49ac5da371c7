// Drawing an arrow with a mouse or a finger. A gesture only fills in the lists of the form, which does the rest.
"use strict";

(() => {
  const REACH_PX = 26; // how near to a point a press must be
  const SHORTEST_DRAG_PX = 14;
  const LENGTH = 34; // of the arrow shown before it is added, in the figure's units
  const byId = (id) => document.getElementById(id);
  const handles = () => [...document.querySelectorAll("#board [data-place]")];
  const chosenHandle = () => handles().find((handle) => handle.dataset.place === byId("place").value);
  let pressed = null;

  function centreOf(handle) {
    const box = handle.getBoundingClientRect();
    return { clientX: box.x + box.width / 2, clientY: box.y + box.height / 2 };
  }

  const distance = (from, to) => Math.hypot(to.clientX - from.clientX, to.clientY - from.clientY);

  function handleNear(pointer) {
    const [nearest] = handles().sort((one, other) => distance(centreOf(one), pointer) - distance(centreOf(other), pointer));
    return distance(centreOf(nearest), pointer) <= REACH_PX ? nearest : undefined;
  }

  // Choose the direction on offer that is nearest to this one.
  function aim(from, to) {
    const along = (option) => option.dataset.x * (to.clientX - from.clientX) + option.dataset.y * (to.clientY - from.clientY);
    const [nearest] = [...byId("way").querySelectorAll("[data-x]")].sort((one, other) => along(other) - along(one));
    byId("way").value = nearest.value;
  }

  function preview() {
    const handle = chosenHandle();
    for (const each of handles()) each.classList.toggle("chosen", each === handle);
    const x = Number(byId("way").selectedOptions[0].dataset.x ?? 0);
    const y = Number(byId("way").selectedOptions[0].dataset.y ?? 0);
    const isForce = handle && (x || y);
    byId("preview").setAttribute("d", isForce ? `M0 0H${LENGTH}m-7 -3l7 3l-7 3` : "");
    if (isForce) byId("preview").setAttribute("transform", `matrix(${x} ${y} ${-y} ${x} ${handle.cx.baseVal.value} ${handle.cy.baseVal.value})`);
    byId("add").classList.toggle("primary", Boolean(handle && byId("way").value));
  }

  // A drag may leave a point or arrive at one. A tap chooses a point; or, beside the chosen one, a direction.
  function follow(pointer, isOver) {
    const isDrag = distance(pressed, pointer) >= SHORTEST_DRAG_PX;
    const start = handleNear(pressed);
    const handle = start ?? (isDrag ? handleNear(pointer) : chosenHandle());
    if (!handle || !(isDrag || isOver)) return;
    byId("place").value = handle.dataset.place;
    if (isDrag) aim(start ? centreOf(start) : pressed, start ? pointer : centreOf(handle));
    else if (start) byId("way").value = "";
    else aim(centreOf(handle), pointer);
    preview();
  }

  document.addEventListener("pointerdown", (event) => {
    if (!event.target.closest("#board") || event.button) return;
    event.preventDefault();
    pressed = event;
  });

  // A finger that starts on a point draws. Anywhere else it scrolls, as a wide figure needs.
  document.addEventListener("touchmove", (event) => {
    if (pressed && handleNear(pressed)) event.preventDefault();
  }, { passive: false });

  document.addEventListener("pointermove", (event) => {
    if (pressed && byId("board")) follow(event, false);
  });

  document.addEventListener("pointerup", (event) => {
    if (pressed && byId("board")) {
      follow(event, true);
      // On a phone the keyboard would cover the figure, and a name is optional.
      if (byId("way").value && event.pointerType === "mouse") byId("label").focus({ preventScroll: true });
    }
    pressed = null;
  });

  document.addEventListener("pointercancel", () => { pressed = null; });

  document.addEventListener("change", (event) => {
    if (event.target.matches("#place, #way")) preview();
  });
})();
