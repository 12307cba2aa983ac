import { Fragment, type JSX } from "preact";
import { isMac } from "../browser.ts";
import { showDialog } from "../components/dialog.ts";
import { Views } from "../components/views.tsx";
import { type Page, PageContext, usePage } from "../page.ts";
import { type Shortcut, shortcutsFor } from "./shortcuts.ts";

export function showHelpDialog(page: Page): void {
  if (document.querySelector("dialog[open]")) return;
  showDialog("help", (close) => (
    <PageContext.Provider value={page}>
      <Help close={() => close()} />
    </PageContext.Provider>
  ));
}

function Help({ close }: { close: () => void }): JSX.Element {
  return (
    <>
      <div class="dialog-header">
        <h2 id="help-title">Help</h2>
        <p id="help-summary">
          Paste or open JSON. Each mistake is listed under Problems, most with a fix. The{" "}
          <a href="manual/start.html" target="_blank" rel="help noopener">
            manual
          </a>{" "}
          has the rest.
        </p>
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and its one link is at its end */}
      <section class="dialog-body" aria-label="Shortcuts and notes" tabIndex={0}>
        {shortcutsFor(usePage().features, isMac()).map(([name, shortcuts]) => (
          <div key={name}>
            <h3>{name}</h3>
            <dl>
              {shortcuts.map((shortcut) => (
                <Row key={shortcut.does} {...shortcut} />
              ))}
            </dl>
          </div>
        ))}
        <Views place="help" />
        <div>
          <h3>Privacy</h3>
          <p>
            Your text is checked and kept in this browser, and is never sent. A schema is fetched only when you ask.
          </p>
          <a href="licences.txt" target="_blank" rel="license noopener">
            Open-source licences
          </a>
        </div>
      </section>
      <div class="dialog-footer">
        <span />
        <button type="button" class="button primary" autofocus onClick={close}>
          Close
        </button>
      </div>
    </>
  );
}

function Row({ does, chords }: Shortcut): JSX.Element {
  return (
    <div>
      <dt>{does}</dt>
      <dd>
        {chords.map((chord, index) => (
          <Fragment key={chord}>
            {index > 0 && " then "}
            <kbd>{chord}</kbd>
          </Fragment>
        ))}
      </dd>
    </div>
  );
}
