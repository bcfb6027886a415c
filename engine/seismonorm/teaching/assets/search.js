// Searches SEARCH_INDEX, whose entries are [address, place, title, clause number, other words].
(() => {
  const MOST = 60;
  const input = document.getElementById("q");
  const results = document.getElementById("results");
  const fold = (text) => text.toLowerCase().replaceAll("ё", "е").replace(/[’ʼ]/g, "'");
  // Without its ending, a word also finds its other cases: простенок, простенка, простенков.
  const ENDING = /(?<=\p{L}{3})([аяиыі]ми|[ое]го|[ое]му|[оеє]к|к?(ів|[ое]в|[оеаяиыі][мйх]|[аеиіїоуыэюяьє]{1,2})|es|s)$/u;
  const stem = (word) => word.replace(ENDING, "");
  const entries = SEARCH_INDEX.map(([address, place, title, clause, words]) => (
    { address, place, title, clause: fold(clause), head: fold(`${place} ${title}`), words: fold(words) }
  ));

  function score(entry, word) {
    if (entry.clause === word) return 20;
    if (entry.clause.startsWith(`${word}.`)) return 10;
    const root = stem(word);
    if (entry.head.includes(root)) return entry.head.includes(word) ? 5 : 4;
    return entry.words.includes(root) ? 1 : 0;
  }

  function element(tag, text, className = "") {
    return Object.assign(document.createElement(tag), { textContent: text, className });
  }

  function search() {
    const words = fold(input.value).split(/[\s,;]+/).map((word) => word.replace(/\.$/, "")).filter(Boolean);
    results.hidden = !words.length;
    document.getElementById("front").hidden = !results.hidden;
    const found = entries
      .map((entry) => ({ entry, scores: words.map((word) => score(entry, word)) }))
      .filter(({ scores }) => scores.length && scores.every(Boolean))
      .map(({ entry, scores }) => ({ entry, total: scores.reduce((a, b) => a + b) }))
      .sort((a, b) => b.total - a.total);
    const list = element("ul", "", "box found");
    for (const { entry } of found.slice(0, MOST)) {
      const item = list.appendChild(element("li", ""));
      item.append(element("span", entry.place, "aside"), Object.assign(element("a", entry.title), { href: entry.address }));
    }
    const count = found.length > MOST ? `${MOST} / ${found.length}` : found.length;
    results.replaceChildren(...(found.length
      ? [element("h1", `${results.dataset.found}: ${count}`), list]
      : [element("p", results.dataset.nothing)]));
  }

  input.value = new URLSearchParams(location.search).get("q") ?? "";
  input.addEventListener("input", search);
  search();
})();
