<script setup>
import { ref } from 'vue';

const on = ref(true);
</script>

<template>
  <fp-form :send="on ? 'json' : null">
    <form method="post" action="/order">
      <fp-field as="number" :max="on ? 5 : null" :decimals="on ? 1 : undefined"><input name="weight" /></fp-field>
      <fp-field as="number" :value="on ? 3 : null"><input name="seats" /></fp-field>
      <button>Send</button>
      <button id="off" type="button" @click="on = false" />
    </form>
  </fp-form>
</template>
