import { render } from "preact";
import { setUpMonaco, warmUpModels } from "../editor/monaco.ts";
import { Page, PageContext, type PageFeature } from "../page.ts";
import { App } from "./app.tsx";
import { registerCommands, shellCommands } from "./commands.ts";

/** Tabs, menus and views follow the order of the features. */
export function startPage(features: readonly PageFeature[]): void {
  setUpMonaco();
  const page = new Page();
  const { main, notices } = page;
  main.element.id = "editor";
  main.checking.onChange(() => notices.showsWarning || notices.clear());
  for (const feature of features) page.features.push(feature(page));
  page.panel.tabs.push(...page.features.flatMap(({ tabs = [] }) => tabs));
  page.features.push({ commands: shellCommands(page) });
  render(
    <PageContext.Provider value={page}>
      <App />
    </PageContext.Provider>,
    document.getElementById("app") as HTMLElement,
  );
  main.editor.layout();
  for (const feature of page.features) feature.start?.();
  registerCommands(page);
  main.editor.focus();
  warmUpModels();
}
