import { signal } from "@preact/signals";
import { ArrowLeft } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useId, useRef } from "preact/hooks";
import { counted, excerpt } from "../../../core/issues/quoting.ts";
import { currentDocument } from "../../../platform/page/editor/documents.ts";
import { addressOf } from "../addresses.ts";
import { CATALOGUE_ADDRESS, searchCatalogue } from "../catalogue.ts";
import { draftNamed } from "../drafts.ts";
import { isFinding } from "./changes.ts";
import { Progress } from "./notices.tsx";
import { namedSchema, schemaSet, usesSchema } from "./state.ts";
import { catalogue, loadCatalogue, loadFromWeb } from "./web.ts";

const MOST_RESULTS = 30;
const SHOWN_DESCRIPTION = 160;

const query = signal("");

/** What the document itself points to, while there is no schema. */
export function Offers(): JSX.Element | null {
  const { name } = currentDocument.value;
  if (usesSchema.value || schemaSet.value.files.length > 1) return null;
  if (namedSchema.value) return <Named uri={namedSchema.value} />;
  if (!name) return null;
  const lookUp = (): void => {
    query.value = name;
    isFinding.value = true;
    if (!catalogue.peek()) void loadCatalogue();
  };
  return (
    <Offer address={CATALOGUE_ADDRESS} action={`Look up ${excerpt(name)} in SchemaStore`} run={lookUp}>
      <strong>This file may have a known schema</strong>
      <p>The catalogue is searched here, so the name is not sent.</p>
    </Offer>
  );
}

export function Finder(): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  useEffect(() => {
    field.current?.focus();
    return () => {
      requestAnimationFrame(() => {
        if (document.activeElement === document.body) document.getElementById("schema-find")?.focus();
      });
    };
  }, []);
  const close = (): void => {
    isFinding.value = false;
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === "Escape") close();
    else if (event.key === "Enter") document.querySelector<HTMLElement>(".schema-results button")?.focus();
    else return;
    event.preventDefault();
  };
  return (
    <>
      <div class="schema-tools">
        <input
          ref={field}
          type="text"
          aria-label="Name or address of a schema"
          placeholder="A name, or an https address"
          spellcheck={false}
          autocapitalize="off"
          value={query.value}
          onInput={({ currentTarget }) => {
            query.value = currentTarget.value;
          }}
          onKeyDown={onKeyDown}
        />
        <button type="button" class="button back" onClick={close}>
          <ArrowLeft />
          Back
        </button>
      </div>
      <Progress />
      <div class="schema-results">
        {namedSchema.value && query.value === "" && <Named uri={namedSchema.value} />}
        <Results wanted={query.value.trim()} showField={() => field.current?.focus()} />
      </div>
    </>
  );
}

function Results({ wanted, showField }: { wanted: string; showField: () => void }): JSX.Element {
  if (addressOf(wanted)) return <SchemaOffer uri={wanted} title="The schema at this address" />;
  if (wanted.includes("://")) {
    return <p class="panel-note">Only an https address without a password can be loaded, or http on localhost.</p>;
  }
  if (!catalogue.value) {
    const load = (): void => {
      showField();
      void loadCatalogue();
    };
    return (
      <Offer address={CATALOGUE_ADDRESS} action="Load the catalogue" run={load}>
        <strong>Search SchemaStore</strong>
        <p>Its list of known schemas is searched here, so what you type is not sent.</p>
      </Offer>
    );
  }
  const found = searchCatalogue(catalogue.value, wanted);
  if (found.length === 0) return <p class="panel-note">SchemaStore lists no schema for “{excerpt(wanted)}”.</p>;
  return (
    <>
      {found.slice(0, MOST_RESULTS).map(({ name, description, url }) => (
        <SchemaOffer key={`${name} ${url}`} uri={url} title={excerpt(name, 80)} description={description} />
      ))}
      {found.length > MOST_RESULTS && (
        <p class="panel-note">
          Showing {MOST_RESULTS} of {counted(found.length, "schema")}. Type to narrow them.
        </p>
      )}
    </>
  );
}

function Named({ uri }: { uri: string }): JSX.Element {
  return <SchemaOffer uri={uri} title="The text names its schema" />;
}

function SchemaOffer({ uri, title, description }: { uri: string; title: string; description?: string }): JSX.Element {
  const draft = draftNamed(uri);
  const note = draft
    ? `The schema of draft ${draft} is built in, so nothing is fetched.`
    : (description ?? "Loading it also fetches the schemas that it refers to. Your text is not sent.");
  return (
    <Offer
      address={draft ? uri : (addressOf(uri) as string)}
      action={draft ? "Use it" : "Load"}
      run={() => loadFromWeb(uri, "schema")}
    >
      <strong>{title}</strong>
      <p>{excerpt(note, SHOWN_DESCRIPTION)}</p>
    </Offer>
  );
}

interface OfferProps {
  address: string;
  action: string;
  run: () => unknown;
  children: ComponentChildren;
}

/** A request that the page can make, with its whole address in sight. */
function Offer({ address, action, run, children }: OfferProps): JSX.Element {
  const addressId = useId();
  return (
    <div class="schema-offer">
      {children}
      <div>
        <span id={addressId}>{address}</span>
        <button type="button" class="fix" aria-describedby={addressId} onClick={run}>
          {action}
        </button>
      </div>
    </div>
  );
}
