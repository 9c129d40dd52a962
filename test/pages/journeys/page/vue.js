import { useRows } from 'fieldpipe/vue';
import { createApp, ref } from 'vue/dist/vue.esm-bundler.js';
import { makeModel } from './model.js';

const { content } = window.given;
const model = makeModel(content);
const { guests } = model.controls;

const app = createApp({
  setup: () => ({
    ...window.given,
    model,
    guests,
    rows: useRows(guests),
    title: ref(content.title),
    phone: ref(content.phone),
  }),
  template: `
    <fp-form :group="model" v-bind="attributes">
      <form method="post" :action="action">
        <input v-if="hidden" type="hidden" v-bind="hidden">
        <fp-field :error="error"><input data-is="title" name="title" v-model="title"></fp-field>
        <fp-field><input data-is="byPhone" name="byPhone" type="checkbox"></fp-field>
        <fp-field show-when="byPhone"><input data-is="phone" name="phone" v-model="phone"></fp-field>
        <fp-field v-bind="secret.field"><input data-is="secret" v-bind="secret.input"></fp-field>
        <fp-array name="guests">
          <fp-group v-for="(row, index) in rows" :key="row.key" class="row">
            <fp-field><input data-is="id" :name="'guests[' + index + '][id]'" type="hidden"></fp-field>
            <fp-field><input data-is="name" :name="'guests[' + index + '][name]'"></fp-field>
            <fp-field><input data-is="note" :name="'guests[' + index + '][note]'"></fp-field>
            <button type="button" data-is="up" @click="guests.move(index, index - 1)">Up</button>
            <button type="button" data-is="remove" @click="guests.removeAt(index)">Remove</button>
          </fp-group>
          <button type="button" data-is="add" @click="guests.push()">Add</button>
        </fp-array>
        <button data-is="save">Save</button>
        <button data-is="preview" :formaction="'/preview/' + record" formtarget="_blank">Preview</button>
      </form>
    </fp-form>`,
});
app.config.compilerOptions.isCustomElement = (tag) => tag.startsWith('fp-');
app.config.throwUnhandledErrorInProduction = true;
app.mount('#root');
