import { create } from 'zustand';

/** In teaching order. Links and saved answers hold these names. */
export const LESSON_IDS = [
  'counting',
  'trees',
  'challenge',
  'greedy',
  'optima',
  'relinking',
  'misleading',
] as const;
export type LessonId = (typeof LESSON_IDS)[number];

/** Where the student is, and what they predicted. Plain data, so that it can be saved. */
export interface Learning {
  /** Null for the list of lessons. */
  readonly lesson: LessonId | null;
  /** The choice made for each question, which is named `lesson.question`. */
  readonly answers: Readonly<Record<string, string>>;
}

export const useLearn = create<Learning>(() => ({ lesson: null, answers: {} }));

export function openLesson(lesson: LessonId | null): void {
  useLearn.setState({ lesson });
}

export function answer(question: string, choice: string): void {
  useLearn.setState(({ answers }) => ({ answers: { ...answers, [question]: choice } }));
}

export function forgetAnswers(lesson: LessonId): void {
  const others = Object.entries(useLearn.getState().answers).filter(
    ([question]) => !question.startsWith(`${lesson}.`),
  );
  useLearn.setState({ answers: Object.fromEntries(others) });
}
