import { unwrapped } from "../phase.ts";
import { formatQuantity } from "../units.ts";
import { type Measurement, NotMeasurable, type Outcome, type Settings, type Subject } from "./measurement.ts";

/** A frequency response. Between its points, decibels and degrees are straight over the logarithm of frequency. */
interface Response {
  frequency: number[];
  decibels: number[];
  degrees: number[];
}

const HALF_POWER = 10 * Math.log10(2);

function column(subject: Subject): { x: number[]; y: number[] } {
  const points = new Map<number, number>();
  for (const cursor = subject.cursor(); cursor.next();) points.set(cursor.x, cursor.y);
  if (points.size === 0) throw new NotMeasurable("the sweep has no points");
  return { x: [...points.keys()], y: [...points.values()] };
}

/** That of the first quantity, or of its ratio to the second. The phase is unwrapped. */
function responseOf(subjects: Subject[]): Response {
  const [magnitude, phase, inputMagnitude, inputPhase] = subjects.map(column);
  const decibels = magnitude.y.map((value, index) => value - (inputMagnitude?.y[index] ?? 0));
  const degrees: number[] = [];
  phase.y.forEach((value, index) => {
    const difference = value - (inputPhase?.y[index] ?? 0);
    degrees.push(index === 0 ? principal(difference) : unwrapped(difference, degrees.at(-1)));
  });
  return { frequency: magnitude.x, decibels, degrees };
}

/** Within (-180, 180]. */
function principal(degrees: number): number {
  return degrees - 360 * Math.ceil((degrees - 180) / 360);
}

/** A place in a sweep is an index with a fraction. */
function valueAt(values: number[], place: number): number {
  const index = Math.floor(place);
  return index === place ? values[index] : values[index] + (values[index + 1] - values[index]) * (place - index);
}

function frequencyAt({ frequency }: Response, place: number): number {
  return frequency[Math.floor(place)] > 0
    ? Math.exp(valueAt(frequency.map(Math.log), place))
    : valueAt(frequency, place);
}

/** The first place from `start` in the `direction` at which `values` get to `level`. */
function placeOf(values: number[], level: number, start = 0, direction = 1): number | undefined {
  for (let index = start; values[index] !== undefined; index += direction) {
    const [here, next] = [values[index] - level, values[index + direction] - level];
    if (here === 0) return index;
    if (here * next < 0) return index + direction * (Number.isFinite(here) ? here / (here - next) : 1);
  }
  return undefined;
}

/** Every place at which `values` get to `level`. */
function placesOf(values: number[], level: number): number[] {
  const places: number[] = [];
  for (let place = placeOf(values, level); place !== undefined; place = placeOf(values, level, Math.floor(place) + 1)) {
    places.push(place);
  }
  return places;
}

function placeOfFrequency({ frequency }: Response, at: number): number {
  const place = placeOf(frequency.map(Math.log), Math.log(at)) ?? placeOf(frequency, at);
  // The ends of a sweep are products of many factors, and may miss a round number by a few units in the last place.
  const end = [0, frequency.length - 1].find((index) => Math.abs(frequency[index] - at) <= 1e-9 * at);
  if (place === undefined && end === undefined)
    throw new NotMeasurable(`the sweep doesn't reach ${formatQuantity(at, "Hz")}`);
  return place ?? (end as number);
}

function unityPlaces(response: Response): number[] {
  const places = placesOf(response.decibels, 0).filter((place) => place > 0);
  if (places.length === 0) throw new NotMeasurable("the gain doesn't cross 0 dB");
  return places;
}

/** The one of several margins that is nearest to none. */
function smallest(response: Response, places: number[], margin: (place: number) => number): Outcome {
  const place = places.reduce((best, other) => (Math.abs(margin(other)) < Math.abs(margin(best)) ? other : best));
  return { value: margin(place), at: frequencyAt(response, place) };
}

function ofResponse(
  summary: string,
  unit: string,
  settings: Measurement["settings"],
  compute: (response: Response, settings: Settings) => Outcome,
): Measurement {
  const common = { summary, unit, settings, axis: "frequency" as const, columns: ["db", "deg"] };
  return { ...common, signals: [1, 2], compute: (subjects, given) => compute(responseOf(subjects), given) };
}

function atFrequency(key: "decibels" | "degrees"): (response: Response, settings: Settings) => Outcome {
  return (response, { at = response.frequency[0] }) => ({
    value: valueAt(response[key], placeOfFrequency(response, at)),
    at,
  });
}

export const acMeasurements: Record<string, Measurement> = {
  gain: ofResponse("The gain at a frequency, or at the lowest", "dB", ["at"], atFrequency("decibels")),
  phase: ofResponse("The phase at a frequency, or at the lowest", "deg", ["at"], atFrequency("degrees")),
  bandwidth: ofResponse(
    "The width of the pass band, at half power",
    "Hz",
    ["drop"],
    (response, { drop = HALF_POWER }) => {
      const { decibels } = response;
      const peak = decibels.reduce((best, value, index) => (value > decibels[best] ? index : best), 0);
      // A low-pass response starts level. It is judged by its gain there, not by that of a resonance.
      const decades = Math.log10(response.frequency[1] / response.frequency[0]);
      const lowPass = peak === 0 || (decibels[1] - decibels[0]) / decades < 3;
      const reference = decibels[lowPass ? 0 : peak];
      const [lower, upper] = [-1, 1].map((direction) => placeOf(decibels, reference - drop, peak, direction));
      const level = `${formatQuantity(drop, "dB", 3)} below ${formatQuantity(reference, "dB", 4)}`;
      if (upper === undefined) {
        const corner =
          lower === undefined ? "" : `; its lower corner is ${formatQuantity(frequencyAt(response, lower), "Hz")}`;
        throw new NotMeasurable(`the gain doesn't fall to ${level} within the sweep${corner}`);
      }
      if (lowPass) return { value: frequencyAt(response, upper), note: level };
      if (lower === undefined)
        throw new NotMeasurable(`the sweep starts less than ${level}, with the gain still rising`);
      const [from, to] = [lower, upper].map((place) => frequencyAt(response, place));
      return { value: to - from, note: `${level}, from ${formatQuantity(from, "Hz")} to ${formatQuantity(to, "Hz")}` };
    },
  ),
  unity_gain: ofResponse("The highest frequency at which the gain crosses 0 dB", "Hz", [], (response) => ({
    value: frequencyAt(response, Math.max(...unityPlaces(response))),
  })),
  phase_margin: ofResponse("180 degrees plus the phase where the gain crosses 0 dB", "deg", [], (response) =>
    smallest(response, unityPlaces(response), (place) => principal(180 + valueAt(response.degrees, place))),
  ),
  gain_margin: ofResponse(
    "How far the gain is below 0 dB where the phase crosses 180 degrees",
    "dB",
    [],
    (response) => {
      const places = [-540, -180, 180]
        .flatMap((level) => placesOf(response.degrees, level))
        .filter((place) => place > 0);
      if (places.length === 0) throw new NotMeasurable("the phase doesn't cross 180 degrees");
      return smallest(response, places, (place) => -valueAt(response.decibels, place));
    },
  ),
  noise: {
    summary: "The RMS noise over the sweep",
    axis: "frequency",
    signals: [1, 1],
    settings: [],
    columns: ["noise"],
    compute([subject]) {
      const { x, y } = column(subject);
      let power = 0;
      for (let index = 1; index < x.length; index++) {
        // Densities follow powers of frequency, so each stretch is integrated as one.
        const [start, end] = [index - 1, index].map((at) => y[at] ** 2 * x[at]);
        const growth = Math.log(end / start);
        const mean = Math.abs(growth) < 1e-9 ? start : (end - start) / growth;
        const trapezoid = ((y[index - 1] ** 2 + y[index] ** 2) / 2) * (x[index] - x[index - 1]);
        power += Number.isFinite(growth) ? mean * Math.log(x[index] / x[index - 1]) : trapezoid;
      }
      return { value: Math.sqrt(power) };
    },
  },
};
