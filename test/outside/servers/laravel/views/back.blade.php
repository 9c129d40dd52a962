@extends('layout')
@section('content')
<fp-form auto send>
  <form method="post">
    @csrf
    <div>
      <input name="email" value="{{ old('email') }}" data-fp-remote="email-free" data-fp-remote-body="form">
      @error('email') <span class="invalid-feedback">{{ $message }}</span> @enderror
    </div>
    <div><input name="nick" value="{{ old('nick') }}"></div>
    <button>Save</button>
  </form>
</fp-form>
@endsection
