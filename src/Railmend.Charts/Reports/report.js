"use strict";
const scroller = document.querySelector(".scroller");
const sheet = scroller.querySelector(".sheet");
const fullWidth = Number(sheet.style.getPropertyValue("--width"));
const fit = () => scroller.clientWidth / fullWidth;
let zoom = 1;
let chosen = null;

// Zooming keeps the time in the middle of the view where it is.
function zoomTo(wanted) {
  const middle = (scroller.scrollLeft + scroller.clientWidth / 2) / zoom;
  zoom = Math.min(4, Math.max(Math.min(1, fit()), wanted));
  sheet.style.setProperty("--zoom", zoom);
  scroller.scrollLeft = middle * zoom - scroller.clientWidth / 2;
}

function centreOn(shape) {
  if (!shape) return;
  const box = shape.getBoundingClientRect();
  scroller.scrollLeft += box.left + box.width / 2 - scroller.getBoundingClientRect().left - scroller.clientWidth / 2;
}

function choose(train) {
  chosen = train;
  for (const element of document.querySelectorAll("[data-train]")) {
    element.classList.toggle("chosen", element.dataset.train === train);
  }
}

document.addEventListener("click", ({ target }) => {
  const action = target.dataset.zoom;
  const train = target.closest("[data-train]")?.dataset.train ?? null;
  if (action) {
    zoomTo({ in: zoom * 1.4, out: zoom / 1.4, fit: fit(), full: 1 }[action]);
  } else if (sheet.contains(target)) {
    choose(train === chosen ? null : train);
  } else if (train !== null) {
    choose(train);
    centreOn(sheet.querySelector(".train.chosen") ?? sheet.querySelector(".service.chosen"));
  }
});
document.addEventListener("keydown", ({ key }) => {
  if (key === "Escape") choose(null);
});

document.querySelector(".zoom").hidden = false;
// A diagram that nearly fits is fitted. A wider one opens where the trouble is.
if (fit() > 0.8) zoomTo(Math.min(fit(), 1.25));
else centreOn(sheet.querySelector(".disturbance") ?? sheet.querySelector(".now"));
