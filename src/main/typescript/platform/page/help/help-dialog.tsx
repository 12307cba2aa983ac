import { Fragment, type JSX } from "preact";
import { Legend } from "../../../features/colours/page/legend.tsx";
import { showDialog } from "../components/dialog.ts";
import { IS_MAC } from "../platform.ts";
import { type Shortcut, shortcutsFor } from "./shortcuts.ts";

export function showHelpDialog(): void {
  if (document.querySelector("dialog[open]")) return;
  showDialog("help", (close) => <Help close={() => close()} />);
}

function Help({ close }: { close: () => void }): JSX.Element {
  return (
    <>
      <div class="review-header">
        <h2 id="help-title">Help</h2>
        <p id="help-summary">Paste or open JSON. Each mistake is listed under Problems, most with a fix.</p>
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and its one link is at its end */}
      <section class="review-changes" aria-label="Shortcuts and notes" tabIndex={0}>
        {shortcutsFor(IS_MAC).map(([name, shortcuts]) => (
          <div key={name}>
            <h3>{name}</h3>
            <dl>
              {shortcuts.map((shortcut) => (
                <Row key={shortcut.does} {...shortcut} />
              ))}
            </dl>
          </div>
        ))}
        <div>
          <h3>Colours</h3>
          <p>A name has the colour of its value's type. Point at it to read the type.</p>
          <Legend />
        </div>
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
      <div class="review-footer">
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
