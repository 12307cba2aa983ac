import { signal } from "@preact/signals";
import { Emitter, type editor as monaco } from "monaco-editor/editor";
import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Advice, Route } from "../documents/feature.ts";
import { Drops } from "./drops.ts";
import { Checker } from "./editor/checker.ts";
import { Jobs } from "./editor/jobs.ts";
import { acceptLargePastes } from "./editor/large-paste.ts";
import { Pane } from "./editor/pane.ts";
import type { Command, Contribution } from "./feature.ts";
import { Notices } from "./notices.ts";
import { PanelState } from "./panel-state.ts";
import { Settings } from "./settings.ts";
import { Theme } from "./theme/theme.ts";

/** A feature is handed the page, makes what state it needs, and says what it adds. */
export type PageFeature = (page: Page) => Contribution;

/** All that features may use of the page. It knows none of them. */
export class Page {
  readonly notices = new Notices();
  readonly settings = new Settings(this.notices);
  readonly theme = new Theme();
  readonly checker = new Checker(this.notices, jsonproofFirstPage.takeWorker());
  readonly jobs = new Jobs(this.notices);
  readonly drops = new Drops();
  /**
   * What goes with the text into its draft and its share link, as JSON values by name. Setting it saves the draft.
   * It is set from a draft or a link that opens, so a feature must check its part before it uses it.
   */
  readonly parts = signal<Record<string, unknown>>({});
  /** For a text that comes from the page's address, and must not take the place of the user's own in storage. */
  readonly address = {
    /** Whether the address at start held one. A feature's `start` sets it, so read it only after those have run. */
    wasOpened: Promise.resolve(false),
    /** Fired, with its parts, just before such a text is loaded into the main editor. */
    willOpen: new Emitter<Record<string, unknown>>(),
  };
  readonly #panes: Pane[] = [];
  readonly #paneUsers: ((pane: Pane) => void)[] = [];
  /** The editor that the toolbar, the verdict and the panel are about. */
  readonly main = this.addPane();
  readonly panel = new PanelState(this.settings, () => this.main.editor.focus());
  readonly features: Contribution[] = [];

  get commands(): Command[] {
    return this.features.flatMap(({ commands = [] }) => commands);
  }

  /** For one feature to offer another's command, if that is there. */
  command(id: string): Command | undefined {
    return this.commands.find((command) => command.id === id);
  }

  addPane(options?: monaco.IStandaloneEditorConstructionOptions): Pane {
    const pane = new Pane(this.checker, options);
    acceptLargePastes(pane, this.notices);
    this.#panes.push(pane);
    for (const use of this.#paneUsers) use(pane);
    return pane;
  }

  /** For the panes that there are, and those to come. */
  forEachPane(use: (pane: Pane) => void): void {
    this.#paneUsers.push(use);
    this.#panes.forEach(use);
  }

  /** Monaco's providers serve all editors, and are told only the model. */
  paneOf(model: monaco.ITextModel): Pane | undefined {
    return this.#panes.find((pane) => pane.model === model);
  }

  async adviceFor(pane: Pane, route: Route): Promise<Advice | undefined> {
    for (const feature of this.features) {
      const advice = feature.advise?.(pane, route);
      if (advice) return advice;
    }
    return undefined;
  }
}

export const PageContext = createContext<Page | undefined>(undefined);

export function usePage(): Page {
  const page = useContext(PageContext);
  if (!page) throw new Error("This component must be drawn inside the page");
  return page;
}
