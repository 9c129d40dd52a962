{{-- resources/views/components/input.blade.php --}}
@props(['name', 'type' => 'text', 'value' => null, 'checked' => false])
@php
  $key = str_replace(['[', ']'], ['.', ''], $name);
  if (!in_array($type, ['radio', 'checkbox'])) $value = old($key, $value);
  elseif (session()->hasOldInput()) $checked = old($key) === (string) $value;
@endphp
<input name="{{ $name }}" type="{{ $type }}" value="{{ $value }}" @if ($checked) checked @endif
  data-fp-error="{{ $errors->first($key) }}" {{ $attributes }}>
