// Portuguese, as written in Brazil. Model-written, and not reviewed by a native speaker.
import type { Catalog } from '../wording.js';
import { defineLanguage } from '../define.js';

const catalog: Catalog = {
  invalid: 'Verifique este valor',
  unavailable: 'Não foi possível verificar. Tente novamente',
  pending: 'Verificando…',
  required: 'Preencha este campo',
  'required.choice': 'Selecione uma opção',
  'required.checkbox': 'Marque esta caixa para continuar',
  'required.file': 'Escolha um arquivo',
  parse: 'Verifique o formato deste valor',
  'parse.date': 'Insira uma data como {example}',
  'parse.number': 'Insira um número como {example}',
  'parse.integer': 'Insira um número inteiro como {example}',
  'parse.decimals': { one: 'Insira no máximo {max} casa decimal', other: 'Insira no máximo {max} casas decimais' },
  'parse.year': 'Insira o ano com quatro dígitos, como em {example}',
  'parse.time': 'Insira um horário como {example}',
  'parse.period': 'Insira {am} ou {pm}',
  'parse.incomplete': 'Insira uma data ou hora completa',
  minlength: {
    one: 'Insira pelo menos {min} caractere',
    many: 'Insira pelo menos {min} de caracteres',
    other: 'Insira pelo menos {min} caracteres',
  },
  'minlength.items': {
    one: 'Indique pelo menos {min} item',
    many: 'Indique pelo menos {min} de itens',
    other: 'Indique pelo menos {min} itens',
  },
  maxlength: {
    one: 'Insira no máximo {max} caractere',
    many: 'Insira no máximo {max} de caracteres',
    other: 'Insira no máximo {max} caracteres',
  },
  'maxlength.items': {
    one: 'Indique no máximo {max} item',
    many: 'Indique no máximo {max} de itens',
    other: 'Indique no máximo {max} itens',
  },
  pattern: 'Use o formato solicitado',
  email: 'Insira um endereço de e-mail como nome@example.com',
  url: 'Insira um endereço web como https://example.com',
  min: 'Insira {min} ou mais',
  'min.date': 'Insira {min} ou posterior',
  max: 'Insira {max} ou menos',
  'max.date': 'Insira {max} ou anterior',
  step: 'Insira um valor em incrementos de {step}',
  sameAs: 'Insira o mesmo valor nos dois campos',
  accept: 'Escolha um arquivo do tipo {types}',
  maxSize: 'Escolha um arquivo de no máximo {max:bytes}',
  summary: 'Há um problema',
  submit: 'Não foi possível enviar o formulário. Tente novamente',
  'submit.waiting': 'O formulário será enviado após a verificação',
  'send.unknown': 'O formulário pode ter sido enviado. Verifique antes de enviar novamente',
  'send.file': 'Este arquivo foi alterado ou não existe mais. Escolha-o novamente',
  'rows.name': 'Linha {number}',
  'rows.added': 'Linha {number} adicionada',
  'rows.removed': 'Linha {number} removida',
  'rows.moved': 'Linha movida para a posição {number} de {count}',
  'counter.left': 'Caracteres restantes: {count}',
  'counter.over': 'Caracteres a mais: {count}',
  'draft.restored': 'Restauramos o que você inseriu antes.',
  'draft.discard': 'Descartar rascunho',
  'draft.discarded': 'Rascunho descartado',
  'limit.entries': 'O formulário excede o limite de {limit} entradas',
  'limit.depth': 'O formulário excede o limite de {limit} níveis',
};

defineLanguage('pt', catalog);

export default catalog;
