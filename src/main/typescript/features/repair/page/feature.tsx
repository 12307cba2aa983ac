import { signal } from "@preact/signals";
import { WandSparkles } from "lucide-preact";
import type { PageFeature } from "../../../platform/page/page.ts";
import { Fixer } from "./fixer.ts";
import { ProblemCount, Problems } from "./problems.tsx";
import { offerQuickFixes } from "./quick-fixes.ts";

export const repairFeature: PageFeature = (page) => {
  const { main } = page;
  const fixer = new Fixer(page, main);
  const openGroups = signal<readonly string[]>([]);
  // It stays true until the text is emptied, so that a phone's editor does not change height with every key.
  const hasHadProblems = signal(false);
  main.checking.listedReport.subscribe(({ issues, verdict }) => {
    if (issues.length > 0 || verdict === "empty") hasHadProblems.value = issues.length > 0;
  });
  offerQuickFixes(page);
  return {
    commands: [
      {
        id: "fix-all",
        label: "Fix all",
        title: "Fix all errors",
        toolbar: { order: 40, icon: WandSparkles },
        run: () => fixer.fixAll(),
        runOn: (pane) => new Fixer(page, pane).fixAll(),
      },
      { id: "quick-fix", title: "Show fixes at the cursor", run: () => main.runAction("editor.action.quickFix") },
    ],
    tabs: [
      {
        id: "problems",
        label: "Problems",
        key: "Ctrl+Shift+M",
        Content: () => <Problems fixer={fixer} openGroups={openGroups} />,
        Badge: ProblemCount,
        isIdle: () => !hasHadProblems.value,
      },
    ],
    editorKeys: { "Fixes at the cursor": "Ctrl+." },
  };
};
