import { useEffect, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { record } from '../browser/rig/record';
import { useProbedForm } from './probe.page';
import { defineRatings } from './star-rating.page';

defineRatings();

const send = <button type="submit">Send</button>;
const tagged = (id) => ({ onSubmit: (data) => record({ [id]: data }) });

function Footer({ message }) {
  const [isOpen, setOpen] = useState(true);
  return createPortal(
    <footer>
      {isOpen && <input name="note" form="order" required />}
      {message('note')}
      <button type="submit" form="order">
        Order
      </button>
      <button type="button" onClick={() => setOpen(!isOpen)}>
        Toggle note
      </button>
    </footer>,
    document.body,
  );
}

export function Checkout() {
  const order = useProbedForm(tagged('order'));
  const coupon = useProbedForm(tagged('coupon'), 'coupon');
  return (
    <>
      <form id="order" ref={order.refValidation}>
        <input name="address" required />
        <input name="code" form="coupon" required />
        {coupon.message('code')}
        <button type="submit" form="coupon">
          Apply
        </button>
        <Footer message={order.message} />
      </form>
      <form id="coupon" ref={coupon.refValidation} />
    </>
  );
}

function ContactDialog({ hasHandler }) {
  const { refValidation } = useProbedForm(
    hasHandler ? tagged('dialog') : { onSubmit: undefined },
    'dialog',
  );
  const dialog = useRef(null);
  useEffect(() => dialog.current.showModal(), []);
  const onSubmit = () => record({ dialog: { name: dialog.current.querySelector('input').value } });
  return createPortal(
    <dialog ref={dialog}>
      <form ref={refValidation} method="dialog" onSubmit={hasHandler ? undefined : onSubmit}>
        <input name="name" required />
        <button type="submit">Add</button>
      </form>
    </dialog>,
    document.body,
  );
}

export function Invoice({ hasHandler }) {
  const { refValidation } = useProbedForm(tagged('invoice'));
  const [isOpen, setOpen] = useState(false);
  return (
    <form ref={refValidation}>
      <input name="name" required />
      <input name="amount" required />
      <button type="button" onClick={() => setOpen(true)}>
        New contact
      </button>
      {isOpen && <ContactDialog hasHandler={hasHandler} />}
    </form>
  );
}

function Inner() {
  const { refValidation, errors, message } = useProbedForm();
  const [name, setName] = useState('');
  const [hasCity, setHasCity] = useState(false);
  return (
    <form ref={refValidation}>
      <input name="name" required value={name} onChange={(event) => setName(event.target.value)} />
      {errors.name?.isInvalid && message('name')}
      {hasCity && <input name="city" required />}
      <button type="button" onClick={() => setHasCity(true)}>
        Add city
      </button>
      {send}
    </form>
  );
}

/** The form in another tree of nodes, through a portal or with a React root of its own. */
export function Embedded({ place, ownRoot }) {
  const host = useRef(null);
  const [target, setTarget] = useState();
  useEffect(() => {
    const { current } = host;
    const enter = () => {
      const node = current.contentDocument?.body ?? current.attachShadow({ mode: 'open' });
      if (!ownRoot) return setTarget(node);
      root = createRoot(node.appendChild(document.createElement('div')));
      root.render(<Inner />);
    };
    let root: ReturnType<typeof createRoot>;
    if (place === 'iframe') current.onload = enter;
    else enter();
    return () => queueMicrotask(() => root?.unmount());
  }, [place, ownRoot]);
  return (
    <>
      {place === 'iframe' ? <iframe ref={host} title="Form" srcDoc="<body>" /> : <div ref={host} />}
      {target && createPortal(<Inner />, target)}
    </>
  );
}

export function Review({ tag: Rating, config }) {
  const { refValidation, message } = useProbedForm(config);
  return (
    <form ref={refValidation}>
      <Rating name="stars" />
      {message('stars')}
      {send}
    </form>
  );
}

export function NamedLikeMembers({ names, isAsync }) {
  const { refValidation, message } = useProbedForm({
    validations: isAsync ? { [names[0]]: async () => null } : {},
  });
  return (
    <form ref={refValidation}>
      {names.map((name) => (
        <div key={name}>
          <input name={name} required />
          {message(name)}
        </div>
      ))}
      {send}
      <button type="reset">Start again</button>
    </form>
  );
}
