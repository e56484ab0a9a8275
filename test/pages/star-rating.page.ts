/** Reports to its form through `ElementInternals` alone: no properties and no events. */
class BareRating extends HTMLElement {
  static formAssociated = true;
  internals = this.attachInternals();
  stars = '';

  constructor() {
    super();
    const root = this.attachShadow({ mode: 'open', delegatesFocus: true });
    root.innerHTML = '<button>1 star</button><button>2 stars</button>';
    root.addEventListener('click', ({ target }) => this.pick(target.textContent[0]));
    this.rate('');
  }

  rate(stars) {
    this.stars = stars;
    this.internals.setFormValue(stars || null);
    this.internals.setValidity({ valueMissing: !stars }, 'Pick a rating');
  }

  pick(stars) {
    this.rate(stars);
  }

  formResetCallback() {
    this.rate('');
  }
}

/** Has the properties and the events of a built-in control. */
class FullRating extends BareRating {
  get value() {
    return this.stars;
  }

  set value(stars) {
    this.rate(stars);
  }

  get form() {
    return this.internals.form;
  }

  get validity() {
    return this.internals.validity;
  }

  get validationMessage() {
    return this.internals.validationMessage;
  }

  get willValidate() {
    return this.internals.willValidate;
  }

  pick(stars) {
    this.rate(stars);
    this.dispatchEvent(new Event('input', { bubbles: true }));
  }
}

export function defineRatings() {
  customElements.define('bare-rating', BareRating);
  customElements.define('full-rating', FullRating);
  window.defineLateRating = () => customElements.define('late-rating', class extends FullRating {});
}
