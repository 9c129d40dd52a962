<script setup>
import { reactive, ref } from 'vue';

const model = reactive({ name: null, trimmed: 'Ada', day: null, lazy: 'Bea', slow: null, both: null, text: '' });
const renders = ref(0);
window.render = () => renders.value++;
</script>

<template>
  <fp-form :data-renders="renders">
    <form>
      <fp-field v-model="model.name"><input name="name" /></fp-field>
      <fp-field v-model.trim="model.trimmed"><input name="trimmed" /></fp-field>
      <fp-field v-model.trim="model.day" as="date" format="dd-MM-yyyy"><input name="day" /></fp-field>
      <fp-field v-model.lazy.trim="model.lazy"><input name="lazy" /></fp-field>
      <fp-field v-model="model.slow" debounce="20"><input name="slow" /></fp-field>
      <fp-field v-model="model.both" @fp-change="renders++"><input name="both" /></fp-field>
      <fp-field @fp-change="renders++"><input v-model="model.text" name="text" /></fp-field>
      <output v-for="(value, name) in model" :id="name" :key="name">{{
        value instanceof Date ? value.getFullYear() : JSON.stringify(value)
      }}</output>
    </form>
  </fp-form>
</template>
