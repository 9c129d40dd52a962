<script setup lang="ts">
import { FormArray, FormControl, FormGroup, date, required } from 'fieldpipe';
import type { FieldChangeEvent, FormInvalidEvent, FormSubmitEvent, StateEvent } from 'fieldpipe';
import { useControl, useRows, type SubmitEventOf } from 'fieldpipe/vue';
import { ref, useTemplateRef } from 'vue';
import { typeOf } from '../exact.js';

const control = new FormControl({ codec: date(), validators: { required: required() } });
const rows = new FormArray(() => new FormControl({ value: 1 }));
const group = new FormGroup({ day: control, rows });
const groupInRef = ref(group);
const day = ref<Date | null>();
const form = useTemplateRef('form');
typeOf(form.value!.submitting).is<boolean>();
typeOf(useControl(control).value.value).is<Date | null | undefined>();
const validInRef = useControl(groupInRef, ({ valid }) => valid);
typeOf(validInRef.value).is<boolean>();
typeOf(useRows(() => rows).value).is<typeof rows.controls>();
const untyped = (event: FormSubmitEvent) => event.json;
</script>

<template>
  <fp-form
    id="form"
    ref="form"
    class="wide"
    :group="group"
    serialize
    update-on="blur"
    show-errors="dirty"
    debounce="200"
    @fp-submit="(event) => typeOf(event).is<SubmitEventOf<typeof group>>()"
    @fp-invalid="(event) => typeOf(event).is<FormInvalidEvent>()"
    @fp-change="(event) => typeOf(event).is<FieldChangeEvent>()"
  >
    <fp-summary />
    <fp-group name="stay" use="inOrder" :group="groupInRef" @fp-state="(event) => typeOf(event).is<StateEvent>()" />
    <fp-array name="rows" :array="rows" />
    <fp-field v-model="day" as="date" format="dd-MM-yyyy" locale="de" strict min="today" remote="/check" />
    <fp-field v-model.lazy="day" skip-unchanged same-as="a" max-size="2MB" required-when="a" no-trim />
    <fp-field :control="control" :async-validators="{ free: async (text) => text !== 'admin' }" />
    <fp-messages for="day" multiple />
    <fp-inspector for="form" />
    <fp-form :group="group" @fp-submit="({ json }) => typeOf(json.day).is<string>()" />
    <fp-form :group="group" @fp-submit="untyped" />
    <fp-form :group="groupInRef" @fp-submit="untyped" />
    <fp-form @fp-submit="(event) => typeOf(event).is<FormSubmitEvent>()" />

    <!-- @vue-expect-error the value has no such key -->
    <fp-form :group="group" @fp-submit="(event) => event.value.dya" />
    <!-- @vue-expect-error nor has the JSON -->
    <fp-form :group="group" @fp-submit="(event) => event.json.dya" />
    <!-- @vue-expect-error not a moment to update on -->
    <fp-field update-on="change" />
    <!-- @vue-expect-error a group is no field's control -->
    <fp-field :control="group" />
    <!-- @vue-expect-error an array is no group -->
    <fp-form :group="rows" />
    <!-- @vue-expect-error no such attribute -->
    <fp-field fromat="dd" />
    <!-- @vue-expect-error the event has no such member -->
    <fp-form @fp-invalid="(event) => event.json" />
  </fp-form>
</template>
