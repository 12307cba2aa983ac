import { FileBraces, FolderOpen, Globe, type LucideIcon, Plus, Sparkles, Trash2, X } from "lucide-preact";
import type { JSX } from "preact";
import { excerpt } from "../../../core/issues/quoting.ts";
import { acceptDropsOn, zoneUnderDrag } from "../../files/page/opening.ts";
import { DRAFT_URIS, type Draft } from "../drafts.ts";
import { NO_SCHEMA } from "../schema-set.ts";
import { isFinding, removeFile, takeDroppedFiles, viewedFile } from "./changes.ts";
import { COMMAND_TITLES, type SchemaCommand } from "./command-titles.ts";
import { COMMANDS } from "./commands.ts";
import { focusSchemaEditor, schemaEditorElement, shownIndex } from "./editor.ts";
import { Finder, Offers } from "./finder.tsx";
import { Fault, Progress } from "./notices.tsx";
import { inspected, schemaSet, setSchema, usesSchema } from "./state.ts";

export default function SchemaTab(): JSX.Element {
  const { files } = schemaSet.value;
  return (
    <div class="schema-tab" ref={acceptDrops}>
      {isFinding.value ? (
        <Finder />
      ) : (
        <>
          <Tools />
          <Progress />
          <Offers />
          {(files.length > 1 || files[0].name !== NO_SCHEMA.files[0].name) && <Files />}
          <div class="schema-text">
            <div ref={placeEditor} />
            {files[shownIndex.value]?.text === "" && <Invitation />}
          </div>
          <Fault />
          {usesSchema.value && <Options />}
        </>
      )}
      {zoneUnderDrag.value && <div class="drop-target">Drop the schema here</div>}
    </div>
  );
}

function Tools(): JSX.Element {
  const remove = (): void => {
    COMMANDS.remove();
    focusSchemaEditor();
  };
  return (
    <div class="schema-tools">
      <Tool command="open" icon={FolderOpen} label="Open schema" />
      <Tool command="infer" icon={Sparkles} label="Infer" />
      <Tool command="find" icon={Globe} label="Find" />
      {schemaSet.value !== NO_SCHEMA && (
        <button
          type="button"
          class="button icon-only"
          aria-label="Remove the schema"
          title={COMMAND_TITLES.remove}
          onClick={remove}
        >
          <Trash2 />
        </button>
      )}
    </div>
  );
}

function Tool({
  command,
  icon: Icon,
  label,
}: {
  command: SchemaCommand;
  icon: LucideIcon;
  label: string;
}): JSX.Element {
  return (
    <button
      type="button"
      class="button"
      id={`schema-${command}`}
      title={COMMAND_TITLES[command]}
      onClick={COMMANDS[command]}
    >
      <Icon />
      {label}
    </button>
  );
}

function Files(): JSX.Element {
  const remove = (index: number): void => {
    removeFile(index);
    focusSchemaEditor();
  };
  return (
    <ul class="schema-files" aria-label="Schema files">
      {schemaSet.value.files.map(({ name }, index) => (
        <li key={name} data-faulty={inspected.value?.fault?.file === index}>
          <button
            type="button"
            aria-current={index === shownIndex.value}
            title={excerpt(name, 300)}
            onClick={() => {
              viewedFile.value = index;
            }}
          >
            <bdi>{excerpt(name, 300)}</bdi>
          </button>
          {index > 0 && (
            <button type="button" aria-label={`Remove ${excerpt(name, 300)}`} onClick={() => remove(index)}>
              <X />
            </button>
          )}
        </li>
      ))}
    </ul>
  );
}

function Invitation(): JSX.Element {
  const isFurther = shownIndex.value > 0;
  return (
    <div class="placeholder">
      {!isFurther && <FileBraces />}
      <strong>{isFurther ? "Paste the schema that is referred to" : "Paste a JSON Schema, or drop one here"}</strong>
      {!isFurther && <p>The text is then checked against it as you type.</p>}
    </div>
  );
}

function Options(): JSX.Element {
  const set = schemaSet.value;
  const named = inspected.value?.namedDraft;
  return (
    <div class="schema-options">
      <select
        aria-label="Draft"
        title={named ? "The schema's $schema names its draft" : "The draft, for a schema that names none"}
        disabled={named !== undefined}
        value={named ?? set.draft}
        onChange={({ currentTarget }) => setSchema({ ...set, draft: currentTarget.value as Draft })}
      >
        {Object.keys(DRAFT_URIS).map((draft) => (
          <option key={draft} value={draft}>
            Draft {draft}
          </option>
        ))}
      </select>
      <label>
        <input type="checkbox" checked={set.assertFormats} onChange={COMMANDS.formats} />
        Check formats
      </label>
      <Tool command="add" icon={Plus} label="Add file" />
    </div>
  );
}

function placeEditor(slot: HTMLElement | null): void {
  slot?.append(schemaEditorElement);
}

function acceptDrops(tab: HTMLElement | null): void {
  if (tab) acceptDropsOn(tab, takeDroppedFiles);
}
