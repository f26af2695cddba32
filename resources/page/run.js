// Looks things up in the data.

/** @returns {Promise<PageData>} */
function unpackData() {
  const letters = atob(element('data').textContent || '');
  const bytes = new Uint8Array(letters.length);
  for (let index = 0; index < bytes.length; ++index) bytes[index] = letters.charCodeAt(index);
  // Not every version of the type checker knows it.
  const Inflater = Reflect.get(window, 'DecompressionStream');
  return new Response(new Blob([bytes]).stream().pipeThrough(new Inflater('deflate'))).json();
}

/** @param {ArrayLike<number>} points @returns {Point} */
function pointIn(points, index = 0) {
  return [points[index] / 100, points[index + 1] / 100];
}

/** @param {ArrayLike<number>} points */
function pointsIn(points) {
  return Array.from({length: points.length / 2}, (_, index) => pointIn(points, 2 * index));
}

/** @param {Point} from @param {Point} to @param {number} share @returns {Point} */
function between(from, to, share) {
  return [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share];
}

/** How many come before the first for which it fails.
 *  @param {number} count @param {(index: number) => boolean} holds */
function countWhile(count, holds) {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (holds(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

class Run {
  /** @param {RunData} data @param {PageData} page */
  constructor(data, page) {
    this.data = data;
    this.first = page.first;
    this.ground = new Ground(page.grounds[data.ground]);
    this.count = data.agents.length;
    for (const {track} of data.agents) {
      for (let index = 2; index < track.length; ++index) track[index] += track[index - 2];
    }
  }

  /** @param {number} agent @param {number} time */
  positionOf(agent, time) {
    const {track} = this.data.agents[agent];
    const step = Math.floor(time);
    const here = Math.min(2 * (step - this.first), track.length - 2);
    return between(pointIn(track, here), pointIn(track, Math.min(here + 2, track.length - 2)), time - step);
  }

  /** Where it goes from there on.
   *  @param {number} agent @param {number} time */
  wayOf(agent, time) {
    const from = 2 * (Math.floor(time) + 1 - this.first);
    return [this.positionOf(agent, time), ...pointsIn(this.data.agents[agent].track.slice(from))];
  }

  /** @param {number} agent @param {number} step */
  spellOf(agent, step) {
    const {spells} = this.data.agents[agent];
    const at = 4 * Math.max(0, countWhile(spells.length / 4, (index) => spells[4 * index] <= step) - 1);
    return {aim: this.data.aims[spells[at + 1]], isLoaded: spells[at + 2] > 0, heading: spells[at + 3]};
  }

  /** @param {number} step */
  eventsBefore(step) {
    return countWhile(this.data.events.length, (index) => this.data.events[index][0] < step);
  }

  /** Their positions in the list.
   *  @param {number} step */
  eventsAt(step) {
    const first = this.eventsBefore(step);
    return Array.from({length: this.eventsBefore(step + 1) - first}, (_, index) => first + index);
  }
}
