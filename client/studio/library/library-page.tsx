import { atelier } from '../atelier.js';
import { useList, useQuery } from '../data.js';
import { plural } from '../format.js';
import {
  CreateDeckDocument,
  DeckDocument,
  DecksDocument,
  PublishDeckDocument,
} from '../operations.generated.js';
import { href, navigate } from '../route.js';
import { Action } from '../ui/action.js';
import { FormButton } from '../ui/dialog.js';
import { Field } from '../ui/form.js';
import { Thumbnail } from '../ui/media.js';
import { PageTitle, Tabs } from '../ui/page.js';
import { Await, Empty, Listed } from '../ui/states.js';
import { Badge } from '../ui/table.js';
import { Outputs } from './outputs.js';

export function LibraryPage({ section }: { section?: string }) {
  return (
    <>
      <PageTitle title="Library" lead="Everything that your team has made.">
        <FormButton opener="New deck" className="primary" submit="Create deck" run={createDeck}>
          <Field label="Name" name="name" required />
          <Field label="Description" name="description" />
        </FormButton>
      </PageTitle>
      <Tabs
        base={['library']}
        current={section}
        tabs={{ outputs: <Outputs />, decks: <Decks /> }}
      />
    </>
  );
}

async function createDeck(text: (name: string) => string): Promise<void> {
  await atelier.mutate(CreateDeckDocument, {
    input: { name: text('name'), description: text('description') },
  });
  navigate('library', 'decks');
}

function Decks() {
  const list = useList(DecksDocument, {}, (data) => data.decks);
  return (
    <Listed
      list={list}
      empty={<Empty title="No decks yet">A deck gathers outputs, and can be published.</Empty>}
    >
      {(decks) => (
        <div className="tiles">
          {decks.map(({ id, name, cover, publishedAt, outputCounts }) => (
            <a key={id} className="tile" href={href('library', 'decks', id)}>
              <Thumbnail media={cover} />
              <span className="caption">
                <strong>{name}</strong>
                <small>{plural(outputCounts?.completed ?? 0, 'output')}</small>
                {publishedAt && <Badge status="PUBLISHED" />}
              </span>
            </a>
          ))}
        </div>
      )}
    </Listed>
  );
}

export function DeckPage({ id }: { id: string }) {
  return (
    <Await query={useQuery(DeckDocument, { id })}>
      {({ deck }) =>
        deck ? (
          <>
            <PageTitle title={deck.name} lead={deck.description}>
              {deck.publishedAt && (
                <a className="button" href={href('published', id)}>
                  Public page
                </a>
              )}
              <Action
                className={deck.publishedAt ? undefined : 'primary'}
                run={() =>
                  atelier.mutate(PublishDeckDocument, {
                    input: { id, isPublished: !deck.publishedAt },
                  })
                }
              >
                {deck.publishedAt ? 'Unpublish' : 'Publish'}
              </Action>
            </PageTitle>
            <Outputs deckId={id} />
          </>
        ) : (
          <Empty title="There is no such deck" />
        )
      }
    </Await>
  );
}
