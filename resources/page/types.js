// The data that solver/page writes into a page. This file is for the type checker, and is not part of a page.
// Points lie in one list as x, y, x, y, in hundredths of the map's unit.

/**
 * @typedef {number[]} Points
 * @typedef {[x: number, y: number]} Point
 *
 * @typedef {object} Target What a link shows.
 * @property {number} [step]
 * @property {number[]} [agents]
 * @property {number} [event] A position in the run's events.
 * @property {Points} [at]
 * @property {Points} [line]
 * @property {Points} [shade]
 * @property {Section[]} [says]
 *
 * @typedef {(string | [text: string, target: Target])[]} Phrase
 * @typedef {{title: string, lines: Phrase[]}} Section
 *
 * @typedef {object} Agent
 * @property {Points} track Its first position, and then its move in each step. It stays on the last.
 * @property {number[]} spells Four numbers for each: its first step, the aim, 1 if loaded, and the heading or -1.
 * @property {Section[]} says
 *
 * @typedef {{state: string, goal: Points | null, says: Phrase}} Aim The state is empty once the agent has left.
 * @typedef {[step: number, kind: number, agent: number, other: number, at: Points | null, isQuiet: boolean,
 *            says: Phrase]} Happening
 * @typedef {{name: string, colour: string, shape: string, isArea: boolean, values: number[]}} Curve
 * @typedef {[shape: string, colour: string, title: string, meaning: string]} LegendEntry
 *
 * @typedef {object} RunData
 * @property {string} name
 * @property {string} caption
 * @property {number} ground
 * @property {number} radius
 * @property {boolean} hasTours
 * @property {Agent[]} agents
 * @property {Aim[]} aims
 * @property {number[]} errands Five numbers for each: its point, and the steps at which it is queued, open and done.
 * @property {Points} stations
 * @property {Points[]} obstacles For each step.
 * @property {Happening[]} events By rising step.
 * @property {{title: string, curves: Curve[]}[]} charts The same ones for every run, though some have no curve.
 * @property {LegendEntry[]} legend
 * @property {Record<string, Section[]>} summaries By the number of run B, which is -1 for none.
 *
 * @typedef {object} Roads
 * @property {[curve: Points, isOneWay: boolean, isLift: boolean][]} edges
 * @property {[at: Points, name: string, isStation: boolean][]} vertices
 * @property {Points[]} walls
 *
 * @typedef {object} GroundData
 * @property {number} width
 * @property {number} height
 * @property {string} [cells] For each its weight, which is 0 for a wall, or its arrow as E, S, W or N.
 * @property {Roads} [roads]
 * @property {[x: number, y: number, scale: number]} [frame] Where the roadmap's own origin lies, and its unit.
 * @property {number} layout The same for maps on which a position means the same.
 *
 * @typedef {object} View
 * @property {number} a
 * @property {number} b
 * @property {number} step
 * @property {number[]} agents
 * @property {boolean} overlaid
 * @property {Target | null} finding
 * @property {[x: number, y: number, scale: number]} [camera]
 * @property {string} [note]
 * @property {boolean} [playsOn]
 *
 * @typedef {{name: string, title: string, label: string, isWait: boolean, isTrade: boolean}} Kind
 *
 * @typedef {object} LookData
 * @property {Record<string, string>} light
 * @property {Record<string, string>} dark
 * @property {Record<string, string | number[][]>} shapes
 * @property {Record<string, string>} icons
 * @property {Kind[]} kinds
 *
 * @typedef {object} PageData
 * @property {number} first
 * @property {number} last
 * @property {LookData} look
 * @property {Record<string, RunData>} runs
 * @property {GroundData[]} grounds
 * @property {View[]} views The one to open on, and then the slides.
 */
