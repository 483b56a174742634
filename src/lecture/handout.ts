// A lecture as one printable page: each stop's picture with its remark, and the answers at the end.

import { FONT_FACES } from '../diagram/fonts';
import { inlineSlide } from '../export/svg/document';
import { escapeXml } from '../export/svg/xml';
import changesCss from './changes.css?raw';
import css from './handout.css?raw';
import type {
  Html,
  Lecture,
  LectureQuestion,
  LectureScene,
  LectureSlide,
  LectureStop,
} from './lecture';
import { recorder } from './rehearse';

export function handoutOf({ title, slides }: Lecture): string {
  const questions = slides.flatMap(({ stops }) => stops.filter(({ question }) => question));
  const answers = questions.map(({ question }) => `<li>${question && answerHtml(question)}</li>`);
  // The slide of what stands under the lecture's title has that title already.
  const heading = slides[0]?.isTitle || title === '' ? '' : `<h1>${escapeXml(title)}</h1>`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeXml(title || 'Handout')}</title>
<style>${FONT_FACES}\n${css}\n${changesCss}</style>
</head>
<body>
${heading}
${slides.map((slide) => slideHtml(slide, questions)).join('\n')}
${answers.length > 0 ? `<section class="answers"><h2>Answers</h2><ol>${answers.join('\n')}</ol></section>` : ''}
</body>
</html>
`;
}

function slideHtml(
  { title, isTitle, text, scene, changes, stops }: LectureSlide,
  questions: readonly LectureStop[],
): Html {
  const record = recorder();
  const picture = (at: LectureScene | null): Html => {
    const comparison = at && record(at);
    return comparison?.runs && at ? inlineSlide(comparison, at.step, at.detail) : '';
  };
  const parts = stops.map((stop) => {
    const { question, fault } = stop;
    if (question) return questionHtml(stop.text, question, questions.indexOf(stop) + 1);
    const drawn = fault === null ? picture(stop.scene) : `<p class="fault">${escapeXml(fault)}</p>`;
    return `<figure>${drawn}<figcaption>${stop.text}</figcaption></figure>`;
  });
  const tag = isTitle ? 'h1' : 'h2';
  const program = changes.length > 0 ? changes.join('') : sourceHtml(scene);
  const opening = `<header><${tag}>${title}</${tag}>${text}${program}</header>`;
  const alone = scene && stops.length === 0 ? `<figure>${picture(scene)}</figure>` : '';
  return `<section>${opening}${alone}${parts.join('\n')}</section>`;
}

function questionHtml(text: Html, { choices, variant }: LectureQuestion, number: number): Html {
  const items = choices.map((choice) => `<li>${choice.text}</li>`).join('');
  const list = items && `<ol type="a">${items}</ol>`;
  return `<div class="question"><h3>Question ${number}</h3>${text}${sourceHtml(variant)}${list}</div>`;
}

function answerHtml({ choices, answer }: LectureQuestion): Html {
  const right = choices.flatMap(({ text, isRight }, i) =>
    isRight ? `<p><strong>${String.fromCharCode(97 + (i % 26))}.</strong> ${text}</p>` : [],
  );
  return right.join('') + answer || '<p>For discussion.</p>';
}

function sourceHtml(scene: LectureScene | null): Html {
  const lines = scene?.source.trimEnd().split('\n').map(escapeXml);
  return lines ? `<pre><code>${lines.join('\n')}</code></pre>` : '';
}
