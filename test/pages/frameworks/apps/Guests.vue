<script setup>
import { FormArray, FormControl, FormGroup, required } from 'fieldpipe';
import { onUnmounted, ref, shallowRef } from 'vue';

const group = ref(
  new FormGroup({
    guests: new FormArray(() => new FormControl({ validators: { required: required() } }), { value: ['Ada'] }),
  }),
);
const state = shallowRef();
const subscription = group.value.state$.subscribe((next) => (state.value = next));
onUnmounted(() => subscription.unsubscribe());
const save = (event) => event.respondWith(fetch('/save', { method: 'POST', body: JSON.stringify(event.json) }));
</script>

<template>
  <fp-form :group="group" @fp-submit="save">
    <form>
      <button>Send</button>
      <button id="add" type="button" @click="group.controls.guests.push()" />
      <button id="remove" type="button" @click="group.controls.guests.removeAt(0)" />
      <output>{{ state.status }}</output>
      <fp-array name="guests">
        <fp-field v-for="(_, index) in state.value.guests" :key="index"><input :name="`guests[${index}]`" /></fp-field>
      </fp-array>
    </form>
  </fp-form>
</template>
