import { useList, useQuery } from '../data.js';
import { PublicDeckDocument, PublicOutputsDocument } from '../operations.generated.js';
import { Brand } from '../ui/icon.js';
import { Media } from '../ui/media.js';
import { PageTitle } from '../ui/page.js';
import { Await, Empty, Listed } from '../ui/states.js';

export function PublishedDeckPage({ id }: { id: string }) {
  return (
    <main className="public stack loose">
      <Brand />
      <Await query={useQuery(PublicDeckDocument, { id })}>
        {({ publishedDeck: deck }) =>
          deck ? (
            <>
              <PageTitle title={deck.name} lead={deck.description} />
              <Gallery id={id} name={deck.name} />
            </>
          ) : (
            <PageTitle title="This deck is not published" lead="Ask its owner for a new link." />
          )
        }
      </Await>
    </main>
  );
}

function Gallery({ id, name }: { id: string; name: string }) {
  const list = useList(PublicOutputsDocument, { id }, (data) => data.publishedDeck?.outputs);
  return (
    <Listed list={list} empty={<Empty title="This deck is empty" />}>
      {(outputs) => (
        <div className="tiles large">
          {outputs.map((output, index) => (
            <Media key={output.id} media={output} alt={`${name}, number ${index + 1}`} />
          ))}
        </div>
      )}
    </Listed>
  );
}
