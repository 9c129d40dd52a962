@extends('layout')
@section('content')
{{-- The only token is the XSRF-TOKEN cookie. --}}
<fp-form auto send="json">
  <form method="post" action="new">
    <p><input name="email" data-fp-remote="email-free" data-fp-remote-body="form"></p>
    <p><input name="weight" data-fp-as="number"></p>
    <p><input name="day" data-fp-as="date" data-fp-format="dd/MM/yyyy"></p>
    <p><input name="items[0][qty]" type="number"></p>
    <p><input name="items[1][qty]" type="number"></p>
    <button>Save</button>
  </form>
</fp-form>
@endsection
