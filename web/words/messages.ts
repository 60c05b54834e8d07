// Makes sentences from the engine's messages. cmake/messages.cmake reads the same catalogue.
import type { Message, Said } from '../records/message.js';
import english from './messages.en.json';

export type MessageId = keyof typeof english;

/** {place}, or {place, plural, one {# row} other {# rows}} as in ICU's MessageFormat. */
const placeholder = /\{([a-z]+)(?:, plural,((?: \w+ \{[^{}]*\})+))?\}/g;
const plurals = new Intl.PluralRules('en');

function pluralForm(forms: string, count: number): string {
  const formOf = (category: string): string | undefined =>
    new RegExp(` ${category} \\{(.*?)\\}`).exec(forms)?.[1];
  return (formOf(plurals.select(count)) ?? formOf('other') ?? '').replace('#', String(count));
}

function fill({ id, args }: Message): string {
  return english[id as MessageId].replace(placeholder, (_, place: string, forms?: string) => {
    const value = args[place];
    if (forms) return pluralForm(forms, Number(value));
    return typeof value === 'object' ? fill(value) : String(value);
  });
}

export const sentence = (said: Said): string => (typeof said === 'string' ? said : fill(said));

export const isMessage = (said: Said, ...ids: MessageId[]): boolean =>
  typeof said !== 'string' && ids.some((id) => id === said.id);
