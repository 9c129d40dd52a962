<?php

return [
    'date_format' => 'The :attribute does not match the format :format.',
    'max' => ['numeric' => 'The :attribute must not be greater than :max.'],
    'numeric' => 'The :attribute must be a number.',
    'required' => 'The :attribute field is required.',
    'unique' => 'The :attribute has already been taken.',
];
