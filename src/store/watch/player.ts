import { createStore, type StoreApi } from 'zustand/vanilla';
import { fullTime, stepTimes, type Speed } from './pace';
import { phasesOf, spanAt, type PhaseSpan, type StageEvent } from './phases';

/** A moment of playback: the event, and how much of it has happened, from 0 to 1. */
export interface Position {
  readonly index: number;
  readonly t: number;
}

/** `stepping` plays to the end of one event and rests there. */
export type Motion = 'paused' | 'playing' | 'stepping';

export interface Cue {
  /** The event to rest on; past the end means the last. Without it, the very start. */
  readonly index?: number;
  readonly motion?: Motion;
  readonly skim?: boolean;
}

export interface PlayerState extends Position {
  readonly events: readonly StageEvent[];
  readonly phases: readonly PhaseSpan[];
  readonly motion: Motion;
  readonly speed: Speed;
  readonly skim: boolean;
  /** Steps are going by too quickly for their details to be anything but flicker. */
  readonly hurried: boolean;
  load(events: readonly StageEvent[], cue?: Cue): void;
  play(): void;
  pause(): void;
  /** Rests on the end of an event. */
  seek(index: number): void;
  stepForward(): void;
  stepBack(): void;
  nextPhase(): void;
  previousPhase(): void;
  setSpeed(speed: Speed): void;
  /** Lets time pass. The view calls it once a frame. */
  tick(milliseconds: number): void;
}

export type Player = StoreApi<PlayerState>;

/** For a list of events that is one of a series: what to do on going past either end. */
export interface Series {
  next(motion: Motion): void;
  previous(): void;
}

/** A step that the viewer asks for is brisker than one that has to be read in passing. */
const STEP_RATE = 1.4;
const FLICKER_TIME = 150;

/** Plays any list of events. It has no clock of its own, so it runs only while it is on view. */
export function createPlayer(series?: Series): Player {
  return createStore<PlayerState>((set, get) => {
    let times: number[] = [];
    const isLast = (index: number): boolean => index >= get().events.length - 1;
    const begin = (index: number): void =>
      set({ index, t: 0, motion: get().motion === 'playing' ? 'playing' : 'stepping' });

    return {
      events: [],
      phases: [],
      index: 0,
      t: 0,
      motion: 'paused',
      speed: 'normal',
      skim: false,
      hurried: false,

      load(events, { index, motion = 'paused', skim = false } = {}) {
        times = stepTimes(events, get().speed, skim);
        const at = Math.max(0, Math.min(index ?? 0, events.length - 1));
        const t = index === undefined && motion !== 'paused' ? 0 : 1;
        set({ events, phases: phasesOf(events), index: at, t, motion, skim });
      },
      play() {
        const { index, t } = get();
        const over = isLast(index) && t === 1 && !series;
        set(over ? { index: 0, t: 0, motion: 'playing' } : { motion: 'playing' });
      },
      pause: () => set({ motion: 'paused' }),
      seek(index) {
        const last = get().events.length - 1;
        set({ index: Math.max(0, Math.min(index, last)), t: 1, motion: 'paused' });
      },
      stepForward() {
        const { events, index, t, motion } = get();
        if (t < 1 && motion !== 'stepping' && events.length > 0) set({ motion: 'stepping' });
        else if (!isLast(index)) set({ index: index + 1, t: 0, motion: 'stepping' });
        else {
          get().seek(index);
          series?.next('stepping');
        }
      },
      stepBack() {
        const { index, seek } = get();
        seek(index - 1);
        if (index === 0) series?.previous();
      },
      nextPhase() {
        const { phases, index, events, motion } = get();
        const next = spanAt(phases, index)?.end ?? events.length;
        if (next < events.length) begin(next);
        else if (series) series.next(motion === 'playing' ? motion : 'stepping');
        else get().seek(next);
      },
      previousPhase() {
        const { phases, index } = get();
        if (index > 0) begin(spanAt(phases, index - 1)?.start ?? 0);
        else series?.previous();
      },
      setSpeed(speed) {
        times = stepTimes(get().events, speed, get().skim);
        set({ speed });
      },
      tick(milliseconds) {
        const { motion, events, index, t } = get();
        if (motion === 'paused' || events.length === 0) return;
        if (motion === 'stepping') {
          const next = Math.min(1, t + (STEP_RATE * milliseconds) / (fullTime(events[index]) || 1));
          return set({ t: next, motion: next === 1 ? 'paused' : motion });
        }
        const position = advance(times, { index, t }, milliseconds);
        const over = isLast(position.index) && position.t === 1;
        const hurried = times[position.index] < FLICKER_TIME;
        set({ ...position, hurried, motion: over && !series ? 'paused' : motion });
        if (over) series?.next('playing');
      },
    };
  });
}

function advance(times: readonly number[], from: Position, milliseconds: number): Position {
  let index = from.index;
  let spent = from.t * times[index] + milliseconds;
  while (spent >= times[index] && index < times.length - 1) spent -= times[index++];
  return { index, t: spent >= times[index] ? 1 : spent / times[index] };
}
