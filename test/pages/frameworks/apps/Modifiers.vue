<script setup>
import { ref } from 'vue';

const lazy = ref(null);
const seats = ref(2);
const toppings = ref(['ham']);
const code = ref('');
const error = ref(false);
const save = (event) => event.respondWith(fetch('/save', { method: 'POST', body: JSON.stringify(event.json) }));
</script>

<template>
  <fp-form @fp-submit="save" @fp-invalid="error = true">
    <form>
      <fp-field v-model.lazy="lazy" as="date" format="dd-MM-yyyy" update-on="blur"><input name="day" /></fp-field>
      <fp-field v-model="seats" as="number" :class="{ error }"><input name="seats" /></fp-field>
      <fp-field v-model="toppings">
        <input
          v-for="topping in ['ham', 'egg']"
          :id="topping"
          :key="topping"
          name="toppings"
          type="checkbox"
          :value="topping"
        />
      </fp-field>
      <fp-field><input v-model="code" name="code" pattern="[A-Z]{3}" /></fp-field>
      <output>{{ lazy?.getFullYear() }} {{ JSON.stringify([seats, toppings]) }}</output>
      <button>Send</button>
      <button
        id="suggest"
        type="button"
        @click="((lazy = new Date(2040, 0, 2)), (seats = 1500), (code = 'LHR'), toppings.push('egg'))"
      />
    </form>
  </fp-form>
</template>
