ActiveModel::SecurePassword.min_cost = Rails.env.test?
# Rails 7.0 took this out of Model, which is little more.
ActiveModel.autoload(:API, "fixtura/versions/active_model_api") unless ActiveModel.const_defined?(:API)
