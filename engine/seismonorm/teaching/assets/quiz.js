// A click on a number of the plan leads to that element's field. Numbers with a clause beside them are tinted.
for (const exercise of document.querySelectorAll(".exercise")) {
  for (const badge of exercise.querySelectorAll(".plan [data-item]")) {
    const field = exercise.querySelector(`input[data-item="${badge.dataset.item}"]`);
    if (!field) continue;
    const tint = () => badge.classList.toggle("named", field.value.trim() !== "");
    badge.addEventListener("click", () => field.focus());
    field.addEventListener("input", tint);
    tint();
  }
}
