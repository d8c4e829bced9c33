import { useEffect } from 'react';
import { atelier } from '../atelier.js';
import { refreshPage, useList, useRefreshOn } from '../data.js';
import { day, money } from '../format.js';
import {
  ConfirmOrderDocument,
  EntitlementsChangedDocument,
  InvoicesDocument,
} from '../operations.generated.js';
import { useViewer } from '../shell/viewer.js';
import { Action } from '../ui/action.js';
import { PageTitle, Section, Tabs } from '../ui/page.js';
import { Empty, Listed } from '../ui/states.js';
import { Badge, Table } from '../ui/table.js';
import { showError, showText } from '../ui/toast.js';
import { Overview } from './overview.js';
import { Pricing } from './pricing.js';

export function BillingPage({ section }: { section?: string }) {
  const { isOwner } = useViewer();
  useEffect(() => void confirmReturn().catch(showError), []);
  useRefreshOn(EntitlementsChangedDocument, {}, refreshPage);
  return (
    <>
      <PageTitle title="Billing" lead="Your credits, your plan and what you have paid." />
      <Tabs
        base={['billing']}
        current={section}
        tabs={{ overview: <Overview />, plans: <Pricing />, invoices: isOwner && <Invoices /> }}
      />
    </>
  );
}

/** A checkout comes back with its order in the URL. Confirming it spares the wait for the webhook. */
async function confirmReturn(): Promise<void> {
  const id = new URLSearchParams(location.search).get('order');
  if (!id) return;
  history.replaceState(null, '', location.pathname + location.hash);
  const { order } = await atelier.mutate(ConfirmOrderDocument, { input: { id } });
  showText(
    order?.status === 'COMPLETED'
      ? 'Thank you! Your payment has arrived.'
      : 'Your payment is not complete yet.',
  );
  await refreshPage();
}

function Invoices() {
  const list = useList(InvoicesDocument, {}, (data) => data.invoices);
  return (
    <Section title="Invoices">
      <Listed list={list} empty={<Empty title="No invoices yet" />}>
        {(invoices) => (
          <Table
            items={invoices}
            columns={{
              Number: ({ number }) => number,
              Date: ({ issuedAt }) => day(issuedAt),
              Status: ({ status }) => <Badge status={status} />,
              Total: ({ total }) => money(total),
              Actions: ({ number, pdfUrl }) => (
                <Action run={() => save(pdfUrl, `${number}.pdf`)}>Download PDF</Action>
              ),
            }}
          />
        )}
      </Listed>
    </Section>
  );
}

async function save(url: string, download: string): Promise<void> {
  const address = URL.createObjectURL(await atelier.download(url));
  Object.assign(document.createElement('a'), { href: address, download }).click();
  URL.revokeObjectURL(address);
}
