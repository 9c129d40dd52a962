import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { withArrows } from '../../../scripts/pack/arrows.js';
import { rename } from '../../../scripts/pack/rename.js';
import { reorder } from '../../../scripts/pack/reorder.js';
import { statementsOf } from '../../../scripts/pack/statements.js';
import { variablesOf } from '../../../scripts/pack/variables.js';

const exportsOf = async (code) => ({ ...(await import(`data:text/javascript,${encodeURIComponent(code)}`)) });

/** Every order of a module's statements that `statementsOf` allows. */
function allowedOrders(code) {
  function ordersOf(rest) {
    if (!rest.length) return [''];
    const nextToRun = rest.find(({ canMove }) => !canMove);
    return rest
      .filter((one) => (one.canMove || one === nextToRun) && !one.after.some((other) => rest.includes(other)))
      .flatMap((one) => ordersOf(rest.filter((other) => other !== one)).map((tail) => one.text + tail));
  }
  return ordersOf(statementsOf(code));
}

describe("the order of a bundle's statements", () => {
  const modules = {
    'a constant that a called function reads': 'var a=1;function f(){return g()}function g(){return a}var r=f()',
    'a constant that a stored function reads': 'var l=[];l.push(()=>a);var a=1,r=l[0]()',
    'a base class': 'var A=class{x=1},B=class extends A{},r=new B().x',
    'a static field': 'var l=[],A=class{static x=l.push(1)},r=l.length',
    'a computed key': 'var l=[],o={[l.push(1)]:1},r=l.length',
    'a variable that changes': 'var f=()=>1,a=1;a++;var o={a},r=o.a+f()',
    'a copy of a list': 'var l=[];l.push(1);var s=new Set(l),c=[...l],t=`${l}`,r=s.size+c.length+t',
  };
  for (const [name, body] of Object.entries(modules)) {
    it(`changes no result with ${name}`, async () => {
      const code = `${body};export{r}`;
      const expected = await exportsOf(code);
      for (const order of allowedOrders(code)) assert.deepEqual(await exportsOf(order), expected, order);
    });
  }

  it('brings functions that are alike together', () => {
    const filler = `console.log("${'-'.repeat(40_000)}");`;
    const code = reorder(`function a(){return"the same words"}${filler}function b(){return"the same words"}`);
    assert.ok(Math.abs(code.indexOf('function a') - code.indexOf('function b')) < 100);
  });
});

describe("the names of a bundle's variables", () => {
  it('become the same in code that is alike', () => {
    const code = rename('f1(e=>e.element.focus(e.options));f1(t=>t.element.focus(t.options));');
    const [first, second] = code.split(';');
    assert.equal(first, second);
  });

  const clashes = {
    'an outer variable that is read inside': 'a=>b=>a',
    'a global that is read inside': 'b=>a',
    'the parameter of a catch': 'try{}catch(a){let b}',
    'a var inside a block': '()=>{{let b;{var a}}}',
    'a member of an outer class': '(class{#a;m1(){return class{#b;m2(){this.#a}}}})',
  };
  for (const [name, code] of Object.entries(clashes)) {
    it(`stay apart from ${name}`, () => {
      const { rivals } = variablesOf(code).find(({ name }) => name === 'b');
      assert.ok(rivals.some(({ name }) => name === 'a'));
    });
  }

  it('stay as they are where they also name a property or an export', async () => {
    const code = 'var x=(e=>[e.length,{e}])("a"),y=(t=>[t.length,{t}])("b");export{x,y}';
    assert.deepEqual(await exportsOf(rename(code)), await exportsOf(code));
  });
});

describe("a bundle's functions", () => {
  it('become arrows', () => {
    assert.doesNotMatch(withArrows('async function a(e){return function(t){return t}(e)}'), /function/);
  });

  const modules = {
    'a call ahead of the declaration': 'var r=f(1);function f(e,t=g()){return e+t}function g(){return 2}',
    'a this': 'function f(){return this.a}var r={a:1,f}.f()+function(){return(()=>this)()}.call(1)',
    arguments: 'function f(){return(()=>arguments.length)()}var r=f(1,2)+function(){return arguments[0]}(1)',
    'a constructor':
      'function F(){}function G(){}function H(){}class A extends G{}H.prototype.a=1;var r=new F instanceof A',
    'a generator': 'function*f(){yield 1}var r=[...f()]',
    'an async function': 'async function f(){return await 1}var r=await f()+await async function(){return 1}()',
    'a function that calls itself': 'var r=function f(e){return e?f(e-1)+1:0}(3)',
  };
  for (const [name, body] of Object.entries(modules)) {
    it(`give the same result with ${name}`, async () => {
      const code = `${body};export{r}`;
      assert.deepEqual(await exportsOf(withArrows(code)), await exportsOf(code));
    });
  }
});
