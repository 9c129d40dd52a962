<?php

use Illuminate\Http\Request;
use Illuminate\Support\Facades\Route;
use Illuminate\Validation\Rule;
use Illuminate\Validation\ValidationException;

$save = function (Request $request, Order $order) {
    $data = $request->validate([
        'email' => ['required', 'email', Rule::unique('orders')->ignore($order)],
        'weight' => 'required|numeric',
        'day' => 'required|date_format:Y-m-d',
        'size' => 'in:s,l',
        'note' => 'nullable|file',
        'items.*.qty' => 'required|integer|max:9',
    ]);
    if ($request->input('size') === 's' && $data['weight'] > 5000) {
        throw ValidationException::withMessages(['order' => 'That is too heavy for a small box.']);
    }
    $order->fill([...$data, 'gift' => $request->boolean('gift')]);
    if ($request->hasFile('note')) $order->note_text = $request->file('note')->get();
    $order->save();
    $order->items()->delete();
    $order->items()->createMany($data['items'] ?? []);
    return redirect()->route('order', $order)->with('status', 'The order was saved.');
};

Route::get('new', fn () => view('order', ['order' => new Order(['size' => 's'])]));
Route::post('new', $save);
Route::get('{order}/edit', fn (Order $order) => view('order', ['order' => $order]));
Route::put('{order}/edit', $save);
