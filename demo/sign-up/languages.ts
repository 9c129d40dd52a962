interface Language {
  load(): Promise<unknown>;
  dir?: 'rtl';
  texts: Record<string, string>;
}

// `load` fetches fieldpipe's messages, and `texts` holds the page's own words. These translations are model-written.
export const languages: Partial<Record<string, Language>> = {
  de: {
    load: () => import('fieldpipe/locales/de'),
    texts: {
      title: 'Konto erstellen',
      username: 'Benutzername',
      usernameHint: '3 bis 20 Buchstaben oder Ziffern. „admin“ ist vergeben.',
      usernamePattern: 'Verwenden Sie nur die Buchstaben a bis z und Ziffern',
      usernameTaken: 'Dieser Benutzername ist vergeben. Wählen Sie einen anderen',
      email: 'E-Mail-Adresse',
      password: 'Passwort',
      repeat: 'Passwort wiederholen',
      terms: 'Ich akzeptiere die Nutzungsbedingungen',
      submit: 'Registrieren',
    },
  },
  es: {
    load: () => import('fieldpipe/locales/es'),
    texts: {
      title: 'Crear una cuenta',
      username: 'Nombre de usuario',
      usernameHint: 'De 3 a 20 letras o dígitos. «admin» ya está en uso.',
      usernamePattern: 'Usa solo letras de la a a la z y dígitos',
      usernameTaken: 'Ese nombre de usuario ya está en uso. Elige otro',
      email: 'Correo electrónico',
      password: 'Contraseña',
      repeat: 'Repite la contraseña',
      terms: 'Acepto las condiciones de uso',
      submit: 'Registrarse',
    },
  },
  ar: {
    load: () => import('fieldpipe/locales/ar'),
    dir: 'rtl',
    texts: {
      title: 'إنشاء حساب',
      username: 'اسم المستخدم',
      usernameHint: 'من 3 إلى 20 حرفًا أو رقمًا. الاسم admin محجوز.',
      usernamePattern: 'استخدم الأحرف اللاتينية والأرقام فقط',
      usernameTaken: 'اسم المستخدم هذا محجوز. اختر اسمًا آخر',
      email: 'البريد الإلكتروني',
      password: 'كلمة المرور',
      repeat: 'أعد كتابة كلمة المرور',
      terms: 'أوافق على شروط الاستخدام',
      submit: 'تسجيل',
    },
  },
};
