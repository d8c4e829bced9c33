import { useEffect, useId, useRef, useState, type ReactNode } from 'react';
import { Field, Form, type FormProps } from './form.js';
import { Icon } from './icon.js';

/** A native modal, which keeps the focus inside and gives it back on closing. */
export function Dialog({
  title,
  onClose,
  children,
}: {
  title: string;
  onClose: () => void;
  children: ReactNode;
}) {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  useEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    dialog.current?.showModal();
    dialog.current?.querySelector<HTMLElement>('input, select')?.focus();
    return () => opener?.focus();
  }, []);
  return (
    <dialog
      ref={dialog}
      aria-labelledby={id}
      onClose={(event) => event.target === dialog.current && onClose()}
    >
      <div className="stack">
        <div className="spread">
          <h2 id={id}>{title}</h2>
          <button className="quiet" aria-label="Close" onClick={onClose}>
            <Icon name="close" />
          </button>
        </div>
        {children}
      </div>
    </dialog>
  );
}

interface Opener {
  /** The button's text. */
  opener: string;
  title?: string;
  className?: string;
}

export function DialogButton({
  opener,
  title = opener,
  className,
  children,
}: Opener & { children: (close: () => void) => ReactNode }) {
  const [isOpen, setOpen] = useState(false);
  const close = () => setOpen(false);
  return (
    <>
      <button className={className} onClick={() => setOpen(true)}>
        {opener}
      </button>
      {isOpen && (
        <Dialog title={title} onClose={close}>
          {children(close)}
        </Dialog>
      )}
    </>
  );
}

export function FormButton({ opener, title, className, run, ...form }: Opener & FormProps) {
  return (
    <DialogButton {...{ opener, title, className }}>
      {(close) => <Form {...form} run={(...given) => run(...given).then(close)} />}
    </DialogButton>
  );
}

interface RevealProps extends Opener, Omit<FormProps, 'run'> {
  run: (...given: Parameters<FormProps['run']>) => Promise<string | null | undefined>;
  /** What the result is, and what to do with it. */
  reveals: { label: string; hint: string };
}

/** A form whose result, such as a secret, can be seen only once. */
export function RevealButton({ opener, title, className, ...form }: RevealProps) {
  return (
    <DialogButton {...{ opener, title, className }}>{() => <Reveal {...form} />}</DialogButton>
  );
}

function Reveal({ run, reveals, ...form }: Omit<RevealProps, keyof Opener>) {
  const [value, setValue] = useState<string | null | undefined>();
  if (!value) return <Form {...form} run={(...given) => run(...given).then(setValue)} />;
  return (
    <Field
      {...reveals}
      value={value}
      readOnly
      autoFocus
      onFocus={({ target }) => target.select()}
    />
  );
}
