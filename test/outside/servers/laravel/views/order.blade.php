@extends('layout')
@section('content')
<fp-form auto serialize serialized-values>
  <form method="post" enctype="multipart/form-data">
    @csrf
    @if ($order->exists) @method('PUT') @endif
    @foreach ($errors->all() as $message)
      <p role="alert">{{ $message }}</p>
    @endforeach
    <p><label>Email <x-input name="email" type="email" required :value="$order->email" /></label></p>
    <p><label>Weight <x-input name="weight" data-fp-as="number" :value="$order->weight" /></label></p>
    <p><label>Day <x-input name="day" data-fp-as="date" data-fp-format="dd/MM/yyyy" :value="$order->day" /></label></p>
    @foreach (['s' => 'Small', 'l' => 'Large'] as $size => $label)
      <label><x-input name="size" type="radio" :value="$size" :checked="$order->size === $size" /> {{ $label }}</label>
    @endforeach
    <p><label><x-input name="gift" type="checkbox" value="1" :checked="$order->gift" /> Gift</label></p>
    <p><label>Note <x-input name="note" type="file" accept=".txt" /></label></p>
    @foreach ([0, 1] as $row)
      <p><label>Qty <x-input name="items[{{ $row }}][qty]" type="number" :value="$order->items[$row]->qty ?? ''" /></label></p>
    @endforeach
    <button>Save</button>
  </form>
</fp-form>
@endsection
