// The Summary, and what is said of the selection.

/** @param {Player} player @returns {Section[]} */
function sectionsFor({a, view, focus, time, look}) {
  const step = Math.floor(time);
  const {events, agents, summaries} = a.data;
  if (focus.says) return focus.says;
  if (focus.event !== undefined) {
    const [at, kind, , , , , says] = events[focus.event];
    return [{title: `${look.data.kinds[kind].title}, step ${at}`, lines: [says]}];
  }
  if (!focus.agents || focus.agents.length !== 1) return summaries[view.b];
  const [agent] = focus.agents;
  const own = a.eventsAt(step).map((index) => events[index]).filter((event) => event[2] === agent || event[3] === agent);
  return [{title: `Agent ${agent}, step ${step}`, lines: [a.spellOf(agent, step).aim.says, ...own.map((event) => event[6])]},
          ...agents[agent].says];
}

/** @param {Player} player @param {Phrase} phrase */
function paragraphOf(player, phrase) {
  return make('p', phrase.map((piece) => {
    if (typeof piece === 'string') return piece;
    const link = Object.assign(make('a', [piece[0]], piece[0].length < 16 ? 'short' : ''), {href: '#'});
    const {at, agents, step, says} = piece[1];
    link.classList.add(at ? 'place' : agents && agents.length === 1 && !says ? 'agent' : step !== undefined && !agents ? 'step' : 'link');
    link.onclick = (event) => {
      event.preventDefault();
      player.goTo(piece[1]);
    };
    return link;
  }));
}

/** @param {Player} player @param {Section[]} sections */
function showWords(player, sections) {
  element('says').replaceChildren(...sections.flatMap(({title, lines}) =>
    [make('h2', [title]), ...lines.map((line) => paragraphOf(player, line))]));
}

/** @param {Player} player */
function showLegend({a, b, isOverlaid, look}) {
  /** @type {LegendEntry[]} */
  const ofB = !b ? [] : isOverlaid ? [['ring', 'rival', 'In B', 'Where an agent is in run B, if elsewhere']] : b.data.legend;
  const entries = new Map([...a.data.legend, ...ofB].map((entry) => [entry[2], entry]));
  element('legend').replaceChildren(...[...entries.values()].map(([shape, colour, title, meaning]) =>
    Object.assign(make('span', [look.swatch(shape, colour), title]), {title: meaning})));
}
