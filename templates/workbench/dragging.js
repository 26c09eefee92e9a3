// Turns a drag on the plot into a factor along one axis. The server finds the device's step for it.
const START_PT = 3;
let drag = null;

export const isDragging = () => drag !== null;

export function followDrags(plot, { move, drop }) {
  plot.addEventListener("pointerdown", (event) => {
    const grip = event.target.closest("polyline[data-device]");
    if (!grip || event.button !== 0 || drag || plot.classList.contains("stale")) return;
    grip.setPointerCapture(event.pointerId);
    drag = { grip, from: pointOf(event, grip), gesture: crypto.randomUUID(), factor: 1, sent: 1, axis: "" };
    event.preventDefault();
  });

  plot.addEventListener("pointermove", (event) => {
    if (!drag || drag.ended) return;
    const { grip, from } = drag;
    const now = pointOf(event, grip);
    const [across, down] = [now.x - from.x, now.y - from.y];
    if (!drag.axis && Math.hypot(across, down) < START_PT) return;
    drag.axis ||= Math.abs(across) > Math.abs(down) ? "current" : "time";
    const length = drag.axis === "current" ? across : down;
    drag.factor = 10 ** (length / Number(grip.ownerSVGElement.dataset[drag.axis]));
    grip.classList.add("held");
    grip.setAttribute("transform", drag.axis === "current" ? `translate(${length} 0)` : `translate(0 ${length})`);
    drag.sending ??= send(drag, move);
  });

  plot.addEventListener("lostpointercapture", async () => {
    if (!drag) return;
    drag.ended = true;
    await drag.sending;
    const { grip, refused } = drag;
    drag = null;
    await drop(grip.dataset.device, refused);
  });
}

// Only the latest position is sent, once the last has been judged.
async function send(own, move) {
  await null;
  while (own.sent !== own.factor && !own.refused) {
    own.sent = own.factor;
    const { device, function: name } = own.grip.dataset;
    const answer = await move({ device, function: name, axis: own.axis, factor: own.factor, gesture: own.gesture });
    own.refused = !answer || answer.refused;
  }
  own.sending = null;
}

function pointOf(event, grip) {
  return new DOMPoint(event.clientX, event.clientY).matrixTransform(grip.ownerSVGElement.getScreenCTM().inverse());
}
