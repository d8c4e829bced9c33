import { useState } from 'react';
import { atelier } from '../atelier.js';
import { CollectionForm } from '../create/run.js';
import { useList, useQuery } from '../data.js';
import { moment } from '../format.js';
import {
  DecksDocument,
  DeleteOutputDocument,
  DevelopChoicesDocument,
  DevelopOutputDocument,
  KeepImageDocument,
  MoveOutputDocument,
  type PieceFragment,
} from '../operations.generated.js';
import { Action } from '../ui/action.js';
import { Dialog, DialogButton, FormButton } from '../ui/dialog.js';
import { Form, Select } from '../ui/form.js';
import { isImage, isVideo, Media } from '../ui/media.js';
import { Await, Empty, Listed } from '../ui/states.js';
import { titleOf } from './outputs.js';

interface OutputProps {
  output: PieceFragment;
  onClose: () => void;
}

export function OutputDialog({ output, onClose }: OutputProps) {
  const { id, image, failureMessage, status } = output;
  return (
    <Dialog title={titleOf(output)} onClose={onClose}>
      <Media media={output} alt={titleOf(output)} />
      {failureMessage && <p className="notice bad">{failureMessage}</p>}
      {image?.expiresAt && (
        <p className="muted">Unless you keep it, this is removed on {moment(image.expiresAt)}.</p>
      )}
      <div className="row">
        {image?.expiresAt && (
          <Action
            className="primary"
            run={() => atelier.mutate(KeepImageDocument, { input: { id: image.id } })}
          >
            Keep
          </Action>
        )}
        <DialogButton opener="Move">
          {() => <Move output={output} onClose={onClose} />}
        </DialogButton>
        {status === 'COMPLETED' && (
          <DialogButton opener="Develop">
            {() => <Develop output={output} onClose={onClose} />}
          </DialogButton>
        )}
        <FormButton
          opener="Delete"
          className="danger"
          submit="Delete for good"
          run={() => atelier.mutate(DeleteOutputDocument, { input: { id } })}
        >
          <p>Its file is removed. This cannot be undone.</p>
        </FormButton>
      </div>
    </Dialog>
  );
}

function Move({ output: { id, deck }, onClose }: OutputProps) {
  const list = useList(DecksDocument, {}, (data) => data.decks);
  const move = (deckId: string) =>
    atelier.mutate(MoveOutputDocument, { input: { id, deckId: deckId || null } }).then(onClose);
  return (
    <Listed
      list={list}
      empty={<Empty title="No decks yet">Create one in the library first.</Empty>}
    >
      {(decks) => (
        <Form submit="Move output" done="Moved." run={(text) => move(text('deck'))}>
          <Select
            label="Deck"
            name="deck"
            defaultValue={deck?.id}
            choices={[...decks.map((it) => [it.id, it.name] as const), ['', 'No deck']]}
          />
        </Form>
      )}
    </Listed>
  );
}

function Develop({ output, onClose }: OutputProps) {
  const inputType = isImage(output) ? 'IMAGE' : isVideo(output) ? 'VIDEO' : 'TEXT';
  const [chosenId, setChosenId] = useState<string>();
  const develop = (collectionId: string, variables: object) =>
    atelier
      .mutate(DevelopOutputDocument, { input: { id: output.id, collectionId, variables } })
      .then(onClose);
  return (
    <Await query={useQuery(DevelopChoicesDocument, { inputType })}>
      {({ developCollections }) => {
        const all = developCollections?.nodes ?? [];
        const chosen = all.find(({ id }) => id === chosenId) ?? all[0];
        if (!chosen)
          return (
            <Empty title="Nothing can develop this yet">
              The operator offers ways to, as collections with an input type.
            </Empty>
          );
        return (
          <>
            <Select
              label="Develop with"
              value={chosen.id}
              choices={all.map(({ id, title }) => [id, title])}
              onChange={({ target }) => setChosenId(target.value)}
            />
            <CollectionForm
              key={chosen.id}
              collection={chosen}
              start={(variables) => develop(chosen.id, variables)}
            />
          </>
        );
      }}
    </Await>
  );
}
