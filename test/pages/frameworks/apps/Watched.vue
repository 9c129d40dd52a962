<script setup>
import { FormControl, FormGroup } from 'fieldpipe';
import { useControl } from 'fieldpipe/vue';
import { ref } from 'vue';

const text = ref('');
const size = ref('');
const group = new FormGroup({ text: new FormControl(), size: new FormControl() });
const state = useControl(group);
</script>

<template>
  <fp-form :group="group">
    <form>
      <fp-field><input v-model="text" name="text" /></fp-field>
      <fp-field>
        <select v-model="size" name="size">
          <option />
          <option>large</option>
        </select>
      </fp-field>
      <output>{{ [text, size, state.value.text, state.value.size].join(' ') }}</output>
    </form>
  </fp-form>
</template>
