import { useState, type ReactNode } from 'react';
import { present } from '../../index.js';
import type { BillingInterval, CheckoutCreateInput } from '../../operations.generated.js';
import { atelier } from '../atelier.js';
import { useQuery } from '../data.js';
import { money, plural, words } from '../format.js';
import {
  CheckOutDocument,
  PricingDocument,
  type CostFragment,
  type OnOfferFragment,
  type SubscribedFragment,
} from '../operations.generated.js';
import { useViewer } from '../shell/viewer.js';
import { Action } from '../ui/action.js';
import { DialogButton } from '../ui/dialog.js';
import { Switch } from '../ui/page.js';
import { Await } from '../ui/states.js';
import { showText } from '../ui/toast.js';
import { amountOf, nameOfLimit } from './overview.js';
import { CurrentPlan, PlanChange } from './subscription.js';

const INTERVALS = [
  ['MONTH', 'Monthly'],
  ['YEAR', 'Yearly'],
] as const;
const HEADLINE_LIMITS = ['seats', 'storageBytes', 'runningJobs', 'eventsPerMonth'];

export const perInterval = ({ money: amount, interval }: CostFragment): string =>
  money(amount) + (interval ? ` a ${interval.toLowerCase()}` : '');

export function Pricing() {
  const [interval, choose] = useState<BillingInterval>('MONTH');
  const { isOwner } = useViewer();
  return (
    <Await query={useQuery(PricingDocument)}>
      {({ plans, products, planSubscriptions, viewer }) => {
        const subscriptions = planSubscriptions?.nodes ?? [];
        const packs =
          products?.filter(({ resource, prices }) => !resource && prices.length > 0) ?? [];
        return (
          <>
            {!isOwner && <p className="notice">Only an owner can buy or change a plan.</p>}
            {subscriptions.map((subscription) => (
              <CurrentPlan key={subscription.id} subscription={subscription} />
            ))}
            <Switch label="Billing period" value={interval} choices={INTERVALS} onChange={choose} />
            <div className="tiles large">
              {plans?.map((plan) => (
                <PlanCard
                  key={plan.id}
                  plan={plan}
                  interval={interval}
                  isHeld={plan.key === viewer?.tenant?.plan?.key}
                  subscription={subscriptions.find((it) =>
                    plan.isAddOn ? it.plan?.key === plan.key : !it.plan?.isAddOn,
                  )}
                />
              ))}
              {packs.map(
                ({ id, key, name, description, prices: [price] }) =>
                  price && (
                    <Offer
                      key={id}
                      name={name}
                      price={money(price.money)}
                      description={description}
                    >
                      {isOwner && (
                        <Action
                          run={() =>
                            checkOut({ items: [{ product: key }], currency: price.money.currency })
                          }
                        >
                          Buy {name}
                        </Action>
                      )}
                    </Offer>
                  ),
              )}
            </div>
          </>
        );
      }}
    </Await>
  );
}

async function checkOut(input: CheckoutCreateInput): Promise<void> {
  const { url, status } = present((await atelier.mutate(CheckOutDocument, { input })).order);
  if (url && /^https?:/.test(url) && status === 'OPEN') location.assign(url);
  else if (status === 'OPEN')
    throw new Error('This payment provider has no checkout page of its own.');
  else showText(`Your order is ${status.toLowerCase()}.`);
}

function Offer({
  name,
  price,
  description,
  children,
}: Record<'name' | 'price' | 'description', string> & { children: ReactNode }) {
  return (
    <section className="card stack offer" aria-label={name}>
      <h2>{name}</h2>
      <p className="price">{price}</p>
      <p className="muted">{description}</p>
      {children}
    </section>
  );
}

interface PlanCardProps {
  plan: OnOfferFragment;
  interval: BillingInterval;
  isHeld: boolean;
  /** The one that choosing this plan would change. */
  subscription?: SubscribedFragment;
}

function PlanCard({ plan, interval, isHeld, subscription }: PlanCardProps) {
  const { isOwner } = useViewer();
  const currency = (subscription?.price ?? plan.prices[0])?.money.currency;
  const prices = plan.prices.filter((it) => !it.meter && it.money.currency === currency);
  const price = prices.find((it) => it.interval === interval) ?? prices[0];
  const isCurrent = subscription
    ? subscription.plan?.key === plan.key && subscription.price?.interval === price?.interval
    : isHeld;

  return (
    <Offer
      name={plan.name}
      description={plan.description}
      price={price ? perInterval(price) : plan.isDefault ? 'No charge' : 'Ask us'}
    >
      <ul>
        {plan.monthlyCredits > 0 && <li>{plural(plan.monthlyCredits, 'credit')} a month</li>}
        {plan.limits.map(
          ({ key, maximum }) =>
            HEADLINE_LIMITS.includes(key) && (
              <li key={key}>
                {nameOfLimit(key)}: {maximum == null ? 'unlimited' : amountOf(key, maximum)}
              </li>
            ),
        )}
        {plan.features.map((feature) => (
          <li key={feature}>{words(feature)}</li>
        ))}
        {plan.trialDays > 0 && <li>{plural(plan.trialDays, 'day')} free to try</li>}
      </ul>
      {isCurrent && <span className="badge good">Your plan</span>}
      {!isCurrent &&
        isOwner &&
        price &&
        (subscription ? (
          <DialogButton
            opener={
              isHeld ? `Pay by the ${price.interval?.toLowerCase()}` : `Switch to ${plan.name}`
            }
            className="primary"
          >
            {(close) => (
              <PlanChange
                input={{ id: subscription.id, plan: plan.key, priceId: price.id }}
                onDone={close}
              />
            )}
          </DialogButton>
        ) : (
          <Action className="primary" run={() => checkOut({ plan: plan.key, priceId: price.id })}>
            Choose {plan.name}
          </Action>
        ))}
    </Offer>
  );
}
