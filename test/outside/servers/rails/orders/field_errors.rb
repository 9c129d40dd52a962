# config/initializers/field_errors.rb
ActionView::Base.field_error_proc = proc do |html, field|
  message = ERB::Util.html_escape(field.error_message.to_sentence.upcase_first)
  html.to_str.sub(/\A<(input|select|textarea)/) { |start| %(#{start} data-fp-error="#{message}") }.html_safe
end
