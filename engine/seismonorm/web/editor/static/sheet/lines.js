// Straight lines in the plan's millimetres, on a grid of cells so that those near a place are found at once.
const CELL = 1000;
const MOST_CELLS = 400;

export class Lines {
  // `numbers` holds x0, y0, x1, y1 for each line.
  constructor(numbers = [], toPlan = (p) => p) {
    this.all = [];
    this.cells = new Map();
    this.long = [];
    for (let n = 0; n < numbers.length; n += 4) {
      const line = [toPlan([numbers[n], numbers[n + 1]]), toPlan([numbers[n + 2], numbers[n + 3]])];
      this.all.push(line);
      const [x0, y0, x1, y1] = Lines.#span(line, 0);
      if ((x1 - x0 + 1) * (y1 - y0 + 1) > MOST_CELLS) this.long.push(line);
      else for (let x = x0; x <= x1; x++) for (let y = y0; y <= y1; y++) this.#cell(x, y).push(line);
    }
  }

  static #span([a, b], reach) {
    const [low, high] = [Math.min, Math.max].map((pick, side) =>
      [0, 1].map((way) => pick(a[way], b[way]) + (side ? reach : -reach)),
    );
    return [...low, ...high].map((edge) => Math.floor(edge / CELL));
  }

  #cell(x, y) {
    const key = `${x} ${y}`;
    return this.cells.get(key) ?? this.cells.set(key, []).get(key);
  }

  // At least all those within `reach` of the box that two points span.
  near(a, b, reach) {
    const [x0, y0, x1, y1] = Lines.#span([a, b], reach);
    if ((x1 - x0 + 1) * (y1 - y0 + 1) > 10 * this.cells.size) return this.all;
    const found = new Set(this.long);
    for (let x = x0; x <= x1; x++)
      for (let y = y0; y <= y1; y++) for (const line of this.cells.get(`${x} ${y}`) ?? []) found.add(line);
    return [...found];
  }

  // Those around a stretch of a line, in its own axes: the ones that run along it, and the ones square to it.
  beside(line, start, end, reach, slack) {
    const [along, across] = [[], []];
    for (const ends of this.near(line.at(start), line.at(end), reach)) {
      const [[s0, o0], [s1, o1]] = ends.map(line.local);
      const [run, rise] = [Math.abs(s1 - s0), Math.abs(o1 - o0)];
      if (Math.min(o0, o1) > reach || Math.max(o0, o1) < -reach) continue;
      if (rise <= slack && run > 3 * rise)
        along.push({ at: (o0 + o1) / 2, span: [Math.min(s0, s1), Math.max(s0, s1)] });
      else if (run <= slack && rise > 3 * run)
        across.push({ at: (s0 + s1) / 2, span: [Math.min(o0, o1), Math.max(o0, o1)] });
    }
    return { along, across };
  }
}
