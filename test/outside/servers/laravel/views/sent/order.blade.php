@extends('layout')
@section('content')
<fp-form auto send serialize serialized-values>
  <form method="post" enctype="multipart/form-data">
    @csrf
    @if ($order->exists) @method('PUT') @endif
    <p><label>Email <input name="email" type="email" required value="{{ $order->email }}"></label></p>
    <p><label>Weight <input name="weight" data-fp-as="number" value="{{ $order->weight }}"></label></p>
    <p><label>Day <input name="day" data-fp-as="date" data-fp-format="dd/MM/yyyy" value="{{ $order->day }}"></label></p>
    @foreach (['s' => 'Small', 'l' => 'Large'] as $size => $label)
      <label><input name="size" type="radio" value="{{ $size }}" @if ($order->size === $size) checked @endif> {{ $label }}</label>
    @endforeach
    <p><label><input name="gift" type="checkbox" @if ($order->gift) checked @endif> Gift</label></p>
    <p><label>Note <input name="note" type="file" accept=".txt"></label></p>
    @foreach ([0, 1] as $row)
      <p><label>Qty <input name="items[{{ $row }}][qty]" type="number" value="{{ $order->items[$row]->qty ?? '' }}"></label></p>
    @endforeach
    <button>Save</button>
  </form>
</fp-form>
@endsection
