// How Moodle 4.5 reads a cloze question, and marks what is typed into its boxes.

const entities = { lt: '<', gt: '>', quot: '"', '#39': "'", amp: '&' };
const unescaped = (xml) => xml.replace(/&(lt|gt|quot|#39|amp);/g, (_, name) => entities[name]);
const fieldPattern = /\{(\d*):([A-Z_]+):([^}]*)\}/g;

const matchers = {
  /** Only the number at the start of a response is read. */
  NUMERICAL: (answer, typed) => Number.parseFloat(typed) === Number.parseFloat(answer),
  /** The text is compared without regard to case, and * stands for anything. */
  SHORTANSWER(answer, typed) {
    const pieces = answer.split('*').map((piece) => piece.replace(/[^\w\s]/g, '\\$&'));
    return new RegExp(`^${pieces.join('.*')}$`, 'i').test(typed.trim());
  },
};

function fieldOf([, weight, kind, body]) {
  const answers = body.split('~').map((alternative) => {
    const [, mark, percent = 0, text] = /^(=|%(\d+)%)?([^#]*)/.exec(alternative);
    return { text, share: mark === '=' ? 1 : percent / 100 };
  });
  return {
    weight: Number(weight),
    width: Math.max(...answers.map(({ text }) => text.length)),
    listed: answers.filter(({ share }) => share > 0).map(({ text }) => text),
    mark: (typed) => answers.find(({ text }) => matchers[kind](text, typed))?.share ?? 0,
  };
}

/** Each question's fields, and the wording that a student sees around them. */
export function questionsIn(xml) {
  return Array.from(xml.matchAll(/<questiontext.*?<text>(.*?)<\/text>/gs), ([, escaped]) => {
    const text = unescaped(escaped);
    return {
      fields: Array.from(text.matchAll(fieldPattern), fieldOf),
      wording: text.replace(fieldPattern, '[box]'),
    };
  });
}
