import { useMemo } from 'react';
import type { PlanSubscriptionChangeInput } from '../../operations.generated.js';
import { atelier } from '../atelier.js';
import { useQuery, useValue } from '../data.js';
import { day, money } from '../format.js';
import {
  AcceptOfferDocument,
  CancelPlanDocument,
  ChangePlanDocument,
  ChangePreviewDocument,
  DropPlanChangeDocument,
  OffersDocument,
  ResumePlanDocument,
  type SubscribedFragment,
} from '../operations.generated.js';
import { useViewer } from '../shell/viewer.js';
import { Action } from '../ui/action.js';
import { DialogButton } from '../ui/dialog.js';
import { Form } from '../ui/form.js';
import { Section } from '../ui/page.js';
import { Await } from '../ui/states.js';
import { Badge, Stats } from '../ui/table.js';
import { perInterval } from './pricing.js';

export function CurrentPlan({ subscription }: { subscription: SubscribedFragment }) {
  const { id, status, plan, price, scheduledPlan, periodEndsAt, endsAt } = subscription;
  const input = { id };
  const actions = useViewer().isOwner && (
    <>
      {scheduledPlan && (
        <Action run={() => atelier.mutate(DropPlanChangeDocument, { input })}>
          Stay on {plan?.name}
        </Action>
      )}
      {status === 'CANCELLED' ? (
        <Action className="primary" run={() => atelier.mutate(ResumePlanDocument, { input })}>
          Resume
        </Action>
      ) : (
        <DialogButton opener="Cancel plan" title="Before you go">
          {(close) => <Cancellation subscription={subscription} onDone={close} />}
        </DialogButton>
      )}
    </>
  );
  return (
    <Section title={`Your ${plan?.name ?? ''} subscription`} actions={actions}>
      <p className="row">
        <Badge status={status} />
        <span className="muted">
          {price && `${perInterval(price)}. `}
          {endsAt
            ? `Ends on ${day(endsAt)}.`
            : `Renews on ${day(periodEndsAt)}${scheduledPlan ? `, as ${scheduledPlan.name}` : ''}.`}
        </span>
      </p>
    </Section>
  );
}

export function PlanChange({
  input,
  onDone,
}: {
  input: PlanSubscriptionChangeInput;
  onDone: () => void;
}) {
  const preview = useValue(
    useMemo(() => atelier.watch(ChangePreviewDocument, { input }), [input.priceId]),
  );
  return (
    <Await query={preview}>
      {({ planSubscriptionChangePreview: change }) =>
        change && (
          <Form
            submit="Confirm change"
            done="Your plan is changed."
            run={() => atelier.mutate(ChangePlanDocument, { input }).then(onDone)}
          >
            <Stats
              values={{
                'Due now': money(change.dueNow),
                'Each period after': money(change.recurring),
              }}
            />
            <p className="muted">
              It takes effect{' '}
              {change.timing === 'NOW' ? 'at once' : `on ${day(change.effectiveAt)}`}.
            </p>
          </Form>
        )
      }
    </Await>
  );
}

function Cancellation({
  subscription: { id, periodEndsAt },
  onDone,
}: {
  subscription: SubscribedFragment;
  onDone: () => void;
}) {
  const accept = (offer: string) =>
    atelier.mutate(AcceptOfferDocument, { input: { id, offer } }).then(onDone);
  return (
    <Await query={useQuery(OffersDocument)}>
      {({ planSubscriptions }) => (
        <>
          {planSubscriptions?.nodes
            .find((it) => it.id === id)
            ?.cancellationOffers?.map(({ key, title }) => (
              <div key={key} className="notice good">
                <span>{title}</span>
                <Action done="The offer is yours." run={() => accept(key)}>
                  Accept offer
                </Action>
              </div>
            ))}
          <Form
            submit="Cancel my plan"
            run={() => atelier.mutate(CancelPlanDocument, { input: { id } }).then(onDone)}
          >
            <p>You keep the plan until {day(periodEndsAt)}, and pay nothing more.</p>
          </Form>
        </>
      )}
    </Await>
  );
}
