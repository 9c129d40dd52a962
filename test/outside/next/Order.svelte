<script>
  import { FormControl, FormGroup, required } from 'fieldpipe';

  const order = new FormGroup({ name: new FormControl({ validators: { required: required() } }) });
  const validators = { short: (code) => code.length < 4 || 'Use three letters' };
  const save = (event) => event.respondWith(fetch('/save', { method: 'POST', body: JSON.stringify(event.json) }));
</script>

<fp-form group={order} onfp-submit={save}>
  <form>
    <fp-field><input name="name" /><fp-messages></fp-messages></fp-field>
    <fp-field {validators}><input name="code" /><fp-messages></fp-messages></fp-field>
    <button>Order</button>
  </form>
</fp-form>
