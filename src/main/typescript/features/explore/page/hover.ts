import { languages } from "monaco-editor/editor";
import { askAboutText } from "../../../platform/page/checking/checker.ts";
import { currentDocument } from "../../../platform/page/editor/documents.ts";
import { rangeOfSpan } from "../../../platform/page/editor/editor.ts";
import { LANGUAGES, languageOf } from "../../../platform/page/editor/language.ts";
import { type Hover, hoverOf } from "../hover.ts";
import { adviceFor } from "./asking.ts";
import { markdownCode, markdownCodeBlock, markdownText } from "./plain-text.ts";

export function offerHovers(): void {
  languages.registerHoverProvider(LANGUAGES, {
    async provideHover(model, position) {
      const subject = await askAboutText((service) => service.subject(model.getOffsetAt(position)));
      if (!subject) return undefined;
      const range = rangeOfSpan(model, subject);
      return { range, contents: markdownOf(hoverOf(subject, await adviceFor(subject.route))) };
    },
  });
}

function markdownOf({ path, facts, preview, notes }: Hover): { value: string }[] {
  const language = languageOf(currentDocument.peek().dialect.peek(), false);
  const sections = [
    `${markdownCode(path)} ${markdownText(facts)}`,
    preview && markdownCodeBlock(preview, language),
    notes.map(markdownText).join("\n\n"),
  ];
  return sections.flatMap((value) => (value ? { value } : []));
}
