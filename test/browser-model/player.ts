// Plays a case: turns each step into real input, tells the model, and writes down the story.
import {
  type Case,
  type Field,
  isText,
  keepsValues,
  options,
  type Props,
  type Step,
  valuesOf,
} from './case';
import type { Driver } from './driver';
import type { Report } from './journal';
import { Fault, quote } from './model/fault';
import type { Column } from './model/list';
import { Model, type Tally } from './model/model';
import { tellEntry, tellForm, tellShown } from './story';

type StepOf<Do> = Extract<Step, { do: Do }>;

interface Target extends Pick<Field, 'name' | 'kind'> {
  text: string;
  /** Tells the model of an edit. */
  expect(text: string): void;
}

/** Presses further apart than this are two submits, as can happen on a busy machine. */
const doubleClickTime = 250;
const keys = ['a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'x', 'q', '', ''];

const pickFrom = <T>(list: T[], index: number): T | undefined => list[index % list.length];

export class Player {
  readonly story: string[] = [];
  private model: Model;
  private report!: Report;

  constructor(
    private driver: Driver,
    private played: Case,
    tally: Tally,
  ) {
    const { draw, isStrict, isOpen } = played.start;
    const defaults = valuesOf(played.form, draw);
    const props: Props = { defaults, banned: 'x', isStrict, isOpen, isLocked: false };
    this.model = new Model(played.form, props, tally);
    this.story.push(...tellForm(played.form, props));
  }

  async play() {
    this.read(await this.driver.run('start', this.played.form, this.model.contents.props));
    for (const step of this.played.steps) await this[step.do](step as never);
    for (let round = 0; this.report.waitingChecks || this.report.waitingAttempts.length; round++) {
      if (round > 30) throw new Fault('attempt', 'the checks never end');
      if (this.report.waitingChecks) await this.check({ do: 'check', which: 'all' });
      else await this.answer({ do: 'answer', at: 0, outcome: 'formError' });
    }
  }

  private say(line: string) {
    this.story.push(`  - ${line}`);
  }

  private read(report: Report) {
    const told = report.entries.flatMap(tellEntry);
    if (quote(report.shown) !== quote(this.report?.shown)) told.push(tellShown(report.shown));
    this.story.push(...told.map((line) => `      ${line}`));
    this.report = report;
    this.model.read(report);
  }

  private async look() {
    this.read(await this.driver.run('look'));
  }

  private async click(spot: string) {
    await this.driver.click(this.report.spots[spot]);
    await this.look();
  }

  /** Says whether the spot has the focus afterwards. */
  private async focus(spot: string): Promise<boolean> {
    if (this.report.focused !== spot) await this.click(spot);
    return this.report.focused === spot;
  }

  /** The fields that can be edited now. Code also reaches the kept ones. */
  private targets(byCode = false): Target[] {
    const { model, report } = this;
    const { shown, spots } = report;
    if (!shown) return [];
    const fields = this.played.form.fields.map(
      ({ name, kind }): Target => ({
        name,
        kind,
        text: shown.fields[name] ?? model.contents.field(name).texts[0],
        expect: (text) => model.contents.field(name).edit(text, model.edit()),
      }),
    );
    const cells = shown.rows.flatMap((row, index) =>
      (['title', 'role'] as Column[]).map(
        (column): Target => ({
          name: `rows.${index}.${column}`,
          kind: column === 'title' ? 'text' : 'select',
          text: row[column],
          expect: (text) => model.contents.list.edit(index, column, text, model.edit()),
        }),
      ),
    );
    const isKept = (name: string) =>
      keepsValues(this.played.form) && model.contents.field(name)?.texts.length === 1;
    return [...fields, ...cells].filter(
      ({ name }) => spots[name] || spots[`${name}=${options[0]}`] || (byCode && isKept(name)),
    );
  }

  private async edit({ at, pick, by }: StepOf<'edit'>) {
    const target = pickFrom(this.targets(by === 'setValue'), at);
    if (!target) return;
    const { name, kind } = target;
    const others = ['p', 'q', 'p', 'q', 'x', ...(kind === 'select' ? [''] : [])];
    const key = pickFrom(
      isText(target) ? keys : others.filter((one) => one !== target.text),
      pick,
    ) as string;
    const isAppended = isText(target) && by === 'typing' && key !== '';
    const text =
      kind === 'box' ? String(target.text !== 'true') : (isAppended ? target.text : '') + key;
    if (text === target.text) return;

    if (by === 'setValue') {
      this.say(`setValue(${quote(name)}, ${quote(text)})`);
      target.expect(text);
      return this.read(
        await this.driver.run('setValue', name, kind === 'box' ? text === 'true' : text),
      );
    }
    if (by === 'state' && this.report.spots[`${name}:state`]) {
      this.say(`click a button that sets the state of ${name} to ${quote(text)}`);
      this.read(await this.driver.run('prepare', { nextState: text }));
      target.expect(text);
      return this.click(`${name}:state`);
    }
    if (kind === 'box' || kind === 'radios') {
      const spot = kind === 'box' ? name : `${name}=${text}`;
      this.say(`click ${spot}`);
      target.expect(text);
      return this.click(spot);
    }

    if (kind === 'select') {
      this.say(`choose ${quote(text)} in ${name}`);
      // This opens a widget. It leaves a native select first, which ends its search by first letter.
      await this.click(name);
      const option = this.report.spots[`${name}=${text}`];
      await (option ? this.driver.click(option) : this.driver.press(key || 'n'));
    } else {
      this.say(isAppended ? `type ${quote(key)} in ${name}` : `replace ${name} with ${quote(key)}`);
      if (!(await this.focus(name))) return;
      await Promise.all([
        this.driver.press('Unidentified', [isAppended ? 'moveToEndOfDocument' : 'selectAll']),
        key ? this.driver.press(key) : this.driver.press('Backspace', ['deleteBackward']),
      ]);
    }
    target.expect(text);
    await this.look();
  }

  private async row({ at, button }: StepOf<'row'>) {
    const count = this.report.shown?.rows.length ?? 0;
    const index = at % (button === 'down' ? count - 1 : count);
    const spot = button === 'append' ? button : `rows.${index}:${button}`;
    if (!this.report.spots[spot]) return;
    this.say(`click ${spot}`);
    const { list } = this.model.contents;
    const now = this.model.edit();
    if (button === 'down') list.moveDown(index, now);
    else if (button === 'remove') list.remove(index, now);
    else list.insert(button === 'append' ? count : index, now);
    await this.click(spot);
  }

  private async submit({ by, answer }: StepOf<'submit'>) {
    const { driver, model } = this;
    if (!this.report.spots.save) return;
    const inputs = this.targets().flatMap(({ name, kind }) => (kind === 'text' ? name : []));
    const input = inputs.find((name) => name === this.report.focused) ?? inputs[0];
    const isByKey = (by === 'enter' || by === 'heldEnter') && input !== undefined;
    const isDouble = by === 'doubleClick' || by === 'heldEnter';
    const spot = this.report.spots[by === 'publish' ? 'publish' : 'save'];
    if (isByKey) this.say(`${isDouble ? 'hold' : 'press'} Enter in ${input}`);
    else if (by === 'publish')
      this.say('click a button that sets isStrict and calls requestSubmit()');
    else this.say(`${isDouble ? 'double-click' : 'click'} Save`);
    this.read(await driver.run('prepare', { nextAnswer: answer }));
    if (isByKey && !(await this.focus(input))) return;

    model.submit();
    await (isByKey ? driver.keyDown('Enter') : driver.click(spot));
    await this.look();
    if (isDouble && this.report.spots.save && (!isByKey || this.report.focused === input)) {
      await (isByKey ? driver.keyDown('Enter', { autoRepeat: true }) : driver.click(spot, 2));
      const report = await driver.run('look');
      model.repeat(report.pressGap < doubleClickTime);
      this.read(report);
    }
    if (isByKey) await driver.keyUp('Enter');
  }

  private async answer({ at, outcome }: StepOf<'answer'>) {
    const { length } = this.report.waitingAttempts;
    if (!length) return;
    this.say('the server answers');
    const index = this.played.form.path === 'router' ? 0 : at % length;
    this.read(await this.driver.run('answer', index, outcome));
  }

  private async check({ which }: StepOf<'check'>) {
    const waiting = this.report.waitingChecks;
    if (!waiting) return;
    const from = which === 'all' || which === 'oldest' ? 0 : waiting - 1;
    const count = which === 'all' ? waiting : 1;
    const subject = which === 'all' ? 'every waiting check' : `check ${from + 1} of ${waiting}`;
    this.say(`${subject} ${which === 'throws' ? 'throws' : 'answers'}`);
    if (which === 'throws') this.model.crash();
    this.read(await this.driver.run('check', from, count, which === 'throws' ? 'fail' : 'pass'));
  }

  private async defaults({ draw }: StepOf<'defaults'>) {
    // A record may come late, but what its going away means is left open.
    if (!draw && this.played.form.memory === 'record') return;
    this.say('new values arrive');
    this.read(await this.driver.run('setProps', { defaults: valuesOf(this.played.form, draw) }));
  }

  private async toggle({ prop }: StepOf<'toggle'>) {
    const { props } = this.model.contents;
    if (prop === 'isOpen') {
      if (!this.report.spots.more) return;
      this.say('click More');
      return this.click('more');
    }
    this.say('a prop changes');
    const value = prop === 'banned' ? (props.banned === 'x' ? 'q' : 'x') : !props[prop];
    this.read(await this.driver.run('setProps', { [prop]: value }));
  }

  private async reset({ by }: StepOf<'reset'>) {
    if (by === 'button' && !this.report.spots.reset) return;
    this.say(by === 'button' ? 'click Reset' : 'reset()');
    this.model.reset();
    if (by === 'button') await this.click('reset');
    else this.read(await this.driver.run('reset'));
  }

  private async strayResult() {
    const { waitingAttempts, waitingChecks } = this.report;
    if (this.played.form.path !== 'router' || waitingAttempts.length || waitingChecks) return;
    this.say('a successful result arrives that no submit asked for');
    this.read(await this.driver.run('strayResult'));
  }
}
